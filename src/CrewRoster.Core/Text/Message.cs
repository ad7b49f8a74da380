namespace CrewRoster.Core.Text;

/// <summary>
/// Something to tell a planner, in no language yet. An argument is a text, a number, another message, or a list of these.
/// </summary>
/// <param name="key">Its line in the catalogue: a stable code, then a dot and a case if the code has several sentences.</param>
/// <param name="arguments">The values for the sentence's places, by name.</param>
internal sealed class Message(string key, params (string Name, object Value)[] arguments)
{
    public string Key => key;

    public string Code => key.Split('.', 2)[0];

    public string? Case => key.Split('.', 2) is [_, var name] ? name : null;

    public IReadOnlyList<(string Name, object Value)> Arguments => arguments;

    public override string ToString() => Language.English.Say(this);
}
