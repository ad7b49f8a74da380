namespace CrewRoster.Server.Solving;

/// <summary>What a running search has for its one reader.</summary>
internal interface IFeed<TMessage>
    where TMessage : class
{
    /// <summary>Hears the search's place in the queue.</summary>
    void Moved(int place);

    /// <summary>The next message, or null when the reader is up to date.</summary>
    TMessage? Take();
}
