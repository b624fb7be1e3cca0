namespace SafeTest.Core.Hooks;

/// <summary>Words what hooks have thrown. The hook's own exception is the inner one.</summary>
internal static class HookFailure
{
    public static SafeTestException Of(string hook, Exception error) => new($"The {hook} hook failed: {Summary(error)}", error);

    /// <summary>For where a runner shows the message alone, as it does of a clean-up's error: each stack is in the text.</summary>
    public static SafeTestException InFull(string hook, IEnumerable<Exception> errors) =>
        new(string.Concat(errors.Select(error => $"The {hook} hook failed: {error}{Environment.NewLine}")));

    public static string Summary(Exception error) => $"{error.GetType().Name}: {error.Message}";
}
