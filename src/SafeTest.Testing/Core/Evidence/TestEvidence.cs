using System.Collections.Concurrent;
using System.Diagnostics;

namespace SafeTest.Core.Evidence;

/// <summary>What is gathered while one test runs, before its outcome tells what to keep.</summary>
internal sealed class TestEvidence
{
    private readonly long started = Stopwatch.GetTimestamp();
    private readonly Lazy<DirectoryInfo> scratch = new(() => Directory.CreateTempSubdirectory("safetest-"));
    private int contexts;

    public TestEvidence()
    {
        Console = new LogTail(started);
        ServerLog = new LogTail(started);
    }

    public DateTimeOffset StartedAt { get; } = DateTimeOffset.UtcNow;

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(started);

    public LogTail Console { get; }

    public LogTail ServerLog { get; }

    public ConcurrentQueue<Recording> Recordings { get; } = new();

    /// <summary>Why an artifact is missing.</summary>
    public ConcurrentQueue<string> Notes { get; } = new();

    /// <summary>Sentences that may explain a failure. A test that passes does not show them.</summary>
    public ConcurrentQueue<string> FailureHints { get; } = new();

    /// <summary>A temporary folder, which is made on first use.</summary>
    public string Scratch => scratch.Value.FullName;

    public int CountContext() => Interlocked.Increment(ref contexts);

    public void DeleteRecordings()
    {
        try
        {
            if (scratch.IsValueCreated)
            {
                scratch.Value.Delete(recursive: true);
            }
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // The ffmpeg of a browser that died may still be writing, which is no fault of the test.
        }
    }
}
