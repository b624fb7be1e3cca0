namespace SafeTest.Features.Reporting;

/// <summary>What a runner shows of a failed test: the cause on the first line, then any other errors, then the hints.</summary>
internal sealed record FailureText(string Message, string Stack)
{
    public static FailureText Of(IReadOnlyList<Exception> errors, IReadOnlyList<string> hints)
    {
        var paragraphs = errors.Select(error => ErrorText.MessageOf(error).Trim()).ToList();
        if (hints.Count > 0)
        {
            paragraphs.Add(string.Join('\n', hints.Select(hint => $"SafeTest: {hint}")));
        }

        var stacks = errors.Select(ErrorText.StackOf).Where(stack => !string.IsNullOrWhiteSpace(stack));
        var message = string.Join("\n\n", paragraphs).ReplaceLineEndings();
        return new(message, string.Join("\n--- The next error ---\n", stacks).ReplaceLineEndings());
    }

    /// <summary>Whether this adds nothing to the runner's own message, whose result can then stay as it is.</summary>
    public bool Says(string? message) => Message == message?.Trim().ReplaceLineEndings();
}
