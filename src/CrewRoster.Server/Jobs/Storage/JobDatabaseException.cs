namespace CrewRoster.Server.Jobs.Storage;

/// <summary>The job database cannot be used. The message is for an operator and holds no secret.</summary>
internal class JobDatabaseException(string message) : Exception(message);

internal sealed class NewerSchemaException(int found, int known) : JobDatabaseException(
    $"The job database has schema version {found}, which is newer than this program's {known}. "
    + "Run the newer release, or restore a backup from before the upgrade.");
