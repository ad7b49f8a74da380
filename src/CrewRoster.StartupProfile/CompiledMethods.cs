using System.Diagnostics.Tracing;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace CrewRoster.StartupProfile;

/// <summary>Hears of each method that this process compiles.</summary>
internal sealed class CompiledMethods : EventListener
{
    private const EventKeywords Jit = (EventKeywords)0x10;
    private const uint Dynamic = 1;

    private readonly HashSet<ulong> handles = [];
    private readonly TaskCompletionSource heardAll = new();

    public IEnumerable<MethodBase> Finish()
    {
        // Events come late but in order.
        Last();
        return heardAll.Task.Wait(TimeSpan.FromMinutes(1))
            ? handles.Select(handle => MethodBase.GetMethodFromHandle(RuntimeMethodHandle.FromIntPtr((nint)handle), default)!)
            : throw new TimeoutException("The runtime does not report what it compiles.");
    }

    protected override void OnEventSourceCreated(EventSource eventSource)
    {
        if (eventSource.Name == "Microsoft-Windows-DotNETRuntime")
        {
            EnableEvents(eventSource, EventLevel.Verbose, Jit);
        }
    }

    protected override void OnEventWritten(EventWrittenEventArgs eventData)
    {
        object? Field(string name) => eventData.Payload![eventData.PayloadNames!.IndexOf(name)];

        if (heardAll.Task.IsCompleted || eventData.EventName?.StartsWith("MethodLoadVerbose", StringComparison.Ordinal) != true)
        {
            return;
        }

        if (Field("MethodName") is nameof(Last) && Equals(Field("MethodNamespace"), typeof(CompiledMethods).FullName))
        {
            heardAll.SetResult();
        }
        else if (((uint)Field("MethodFlags")! & Dynamic) == 0)
        {
            handles.Add((ulong)Field("MethodID")!);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Last()
    {
    }
}
