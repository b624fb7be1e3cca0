using System.ComponentModel;
using SafeTest.Core.Tests;

namespace SafeTest.Sessions;

/// <summary>How a test went, as its runner's adapter tells it, and the ways to answer that runner.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TestEnding
{
    /// <summary>Whether the runner has seen the test fail.</summary>
    public required bool HasFailed { get; init; }

    /// <summary>Whether the test gave up without a verdict. A failure outweighs this.</summary>
    public bool IsSkipped { get; init; }

    /// <summary>What the test threw, if the runner tells.</summary>
    public Exception? Error { get; init; }

    /// <summary>Which try this is, from 1, where the runner repeats a test that failed.</summary>
    public int Attempt { get; init; } = 1;

    /// <summary>Writes a line to the test's output.</summary>
    public required Action<string> Write { get; init; }

    /// <summary>Attaches a file to the test's result.</summary>
    public Action<string>? Attach { get; init; }

    /// <summary>Whether the runner keeps a copy of an attached file, and not its path.</summary>
    public bool CopiesAttachments { get; init; }

    /// <summary>Writes a line to the output of the whole run.</summary>
    public Action<string>? Announce { get; init; }

    /// <summary>Writes a warning to the output of the whole run.</summary>
    public Action<string>? Warn { get; init; }

    /// <summary>
    /// Whether the adapter will replace a failure's message with SafeTest's, so that a test that has failed needs no second error.
    /// </summary>
    internal bool IsReworded { get; init; }

    /// <summary>An <see cref="Error"/> for a runner that tells only the text of what a test threw.</summary>
    public static Exception ErrorFrom(string message, string? stackTrace) => new ReportedException(message, stackTrace);
}
