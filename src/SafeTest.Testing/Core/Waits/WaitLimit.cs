using System.Diagnostics;
using System.Globalization;
using SafeTest.Core.Settings;

namespace SafeTest.Core.Waits;

/// <summary>
/// Ends each wait that has no time limit of its own. The limit is one value for the process, since tests share much of what they wait for.
/// </summary>
[StackTraceHidden]
internal static class WaitLimit
{
    public static readonly TimeSpan Default = TimeSpan.FromMinutes(10);

    private const string SettingName = "SAFETEST_WAIT_TIMEOUT";

    // A timer cannot run much longer.
    private static readonly TimeSpan Longest = TimeSpan.FromDays(40);
    private static readonly AsyncLocal<bool> IsLifted = new();

    private static int pausesBegun;
    private static int pausesEnded;

    /// <summary>Zero for no limit.</summary>
    public static TimeSpan Length { get; set; } = Default;

    private static bool IsOff => Length == TimeSpan.Zero || IsLifted.Value || Debugger.IsAttached || DebugMode.IsOn;

    /// <summary>The value that the settings give for <see cref="Length"/>.</summary>
    public static TimeSpan Read(SettingsReader reader)
    {
        if (reader.Find(SettingName) is not { } setting)
        {
            return Default;
        }

        if (!int.TryParse(setting.Bare, NumberStyles.None, CultureInfo.InvariantCulture, out var seconds))
        {
            throw setting.Wrong("a whole number of seconds, or 0 for no limit");
        }

        return TimeSpan.FromSeconds(seconds);
    }

    /// <summary>Takes the limit off the rest of the calling async method, and off all that it starts.</summary>
    public static void Lift() => IsLifted.Value = true;

    /// <summary>Keeps every wait from running out while a person looks at a paused page.</summary>
    public static async Task PauseDuringAsync(Task pause)
    {
        Interlocked.Increment(ref pausesBegun);
        await pause.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        Interlocked.Increment(ref pausesEnded);
    }

    /// <summary>Runs the user's code on another thread, since it may block before it returns its task.</summary>
    public static Task RunAsync(Func<Task> code, string awaited) => WaitAsync(Task.Run(code), awaited);

    /// <inheritdoc cref="RunAsync(Func{Task}, string)"/>
    public static Task<T> RunAsync<T>(Func<Task<T>> code, string awaited) => WaitAsync(Task.Run(code), awaited);

    /// <summary>Throws a <see cref="TimeoutException"/> at the limit. The work goes on.</summary>
    /// <param name="work">What to wait for.</param>
    /// <param name="awaited">Its name in the error, after "waited for".</param>
    public static async Task WaitAsync(Task work, string awaited)
    {
        if (await RunsOutAsync(work, TimeSpan.Zero).ConfigureAwait(false))
        {
            throw Exceeded(awaited);
        }

        await work.ConfigureAwait(false);
    }

    /// <inheritdoc cref="WaitAsync(Task, string)"/>
    public static async Task<T> WaitAsync<T>(Task<T> work, string awaited)
    {
        await WaitAsync((Task)work, awaited).ConfigureAwait(false);
        return await work.ConfigureAwait(false);
    }

    /// <summary>Waits until the work has ended in any way, or the limit has run out.</summary>
    /// <param name="work">What to wait for.</param>
    /// <param name="allowed">The time that the work may take before the limit begins.</param>
    public static async Task<bool> RunsOutAsync(Task work, TimeSpan allowed)
    {
        while (!work.IsCompleted && !IsOff)
        {
            var length = Length;
            var pausesBefore = Volatile.Read(ref pausesEnded);
            var timeout = length + allowed < Longest ? length + allowed : Longest;
            await work.WaitAsync(timeout).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

            // A wait can begin before the settings are read, and so with too short a limit.
            var hadFullTime = length >= Length && Volatile.Read(ref pausesBegun) == pausesBefore;
            if (!work.IsCompleted && !IsOff && hadFullTime)
            {
                return true;
            }
        }

        return false;
    }

    public static TimeoutException Exceeded(string awaited)
    {
        var seconds = Length.TotalSeconds.ToString(CultureInfo.InvariantCulture);
        return new TimeoutException(
            $"SafeTest has waited {seconds} s for {awaited}. If that needs longer, raise {SettingName}, or set it to 0 for no limit.");
    }
}
