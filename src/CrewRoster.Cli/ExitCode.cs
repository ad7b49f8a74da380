namespace CrewRoster.Cli;

internal enum ExitCode
{
    Done = 0,

    /// <summary>The roster breaks a hard rule, or there is none.</summary>
    NotLegal = 1,

    BadInput = 2,

    /// <summary>The server is busy or cannot be reached.</summary>
    Unavailable = 3,
}
