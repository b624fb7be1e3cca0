namespace SafeTest.Core.Hooks;

/// <summary>Words what hooks have thrown. The hook's own exception is the inner one.</summary>
internal static class HookFailure
{
    public static SafeTestException Of(string hook, Exception error) => new($"The {hook} hook failed: {Summary(error)}", error);

    /// <summary>Puts each stack trace into the message, since runners show only the message of a clean-up's error.</summary>
    public static SafeTestException InFull(string hook, IEnumerable<Exception> errors) =>
        new(string.Concat(errors.Select(error => $"The {hook} hook failed: {error}{Environment.NewLine}")));

    public static string Summary(Exception error) => $"{error.GetType().Name}: {error.Message}";
}
