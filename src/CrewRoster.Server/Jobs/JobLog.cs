namespace CrewRoster.Server.Jobs;

/// <summary>Every log event about jobs. They name a job by the server's id alone, never by anything that a caller wrote.</summary>
internal static partial class JobLog
{
    [LoggerMessage(LogLevel.Information, "Jobs are kept in {Database}")]
    public static partial void StoreOpened(this ILogger logger, string database);

    [LoggerMessage(LogLevel.Warning, "This server runs without jobs. {Reason}")]
    public static partial void RunningWithoutJobs(this ILogger logger, string reason);

    [LoggerMessage(LogLevel.Information, "Job {JobId} is queued")]
    public static partial void JobQueued(this ILogger logger, string jobId);

    [LoggerMessage(LogLevel.Information, "Job {JobId} starts attempt {Attempt}, after {Deaths} worker deaths")]
    public static partial void AttemptStarted(this ILogger logger, string jobId, int attempt, int deaths);

    [LoggerMessage(LogLevel.Information, "Job {JobId} has ended: {State}")]
    public static partial void JobEnded(this ILogger logger, string jobId, string state);

    [LoggerMessage(LogLevel.Information, "Job {JobId} is handed back")]
    public static partial void JobHandedBack(this ILogger logger, string jobId);

    [LoggerMessage(LogLevel.Warning, "Job {JobId} has gone on without attempt {Attempt}, whose writes are refused")]
    public static partial void AttemptSuperseded(this ILogger logger, string jobId, int attempt);

    [LoggerMessage(LogLevel.Warning, "Job {JobId} was missing from the schedule and is queued again")]
    public static partial void OrphanQueued(this ILogger logger, string jobId);

    [LoggerMessage(LogLevel.Error, "Job {JobId} failed with {ErrorType} at {StackTrace}")]
    public static partial void JobFaulted(this ILogger logger, string jobId, string errorType, string? stackTrace);

    public static void StoreUnavailable(this ILogger logger, Exception error) => StoreFailed(logger, error.GetBaseException().Message);

    [LoggerMessage(LogLevel.Information, "The job database is available again")]
    public static partial void StoreAvailable(this ILogger logger);

    [LoggerMessage(LogLevel.Error, "Tidying the job database failed")]
    public static partial void TidyingFailed(this ILogger logger, Exception error);

    [LoggerMessage(LogLevel.Warning, "The job database is unavailable: {Reason}")]
    private static partial void StoreFailed(ILogger logger, string reason);
}
