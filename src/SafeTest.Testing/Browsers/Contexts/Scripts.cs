using Microsoft.Playwright;

namespace SafeTest.Browsers.Contexts;

/// <summary>The JavaScript files that are embedded in this assembly.</summary>
internal static class Scripts
{
    /// <summary>What a deep link's page needs as well as a test's.</summary>
    public static readonly string Channel = Read("channel.js") + Read("homeLink.js");

    /// <summary>What runs in each of a test's pages before the page's own scripts.</summary>
    public static readonly string BeforeEachPage = Channel + Read("blazorScript.js") + Read("prerendered.js") + Read("fallbackTokens.js");

    public static string Read(string name)
    {
        using var reader = new StreamReader(typeof(Scripts).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    /// <summary>A script that waits until the function in one of these files gives a result.</summary>
    public static string WaitUntil(params string[] conditions) => $"({Read("waitUntil.js")})({string.Join(", ", conditions.Select(Read))})";

    /// <summary>Evaluates in whichever document the page ends up with.</summary>
    public static async Task<T> EvaluateAsync<T>(IPage page, string script, object? argument = null)
    {
        while (true)
        {
            try
            {
                return await page.EvaluateAsync<T>(script, argument).ConfigureAwait(false);
            }
            catch (PlaywrightException exception) when (IsFromNavigation(exception))
            {
                // The page has gone on to another document, which is then the one to wait for.
            }
        }
    }

    private static bool IsFromNavigation(PlaywrightException exception) =>
        exception.Message.Contains("Execution context was destroyed", StringComparison.Ordinal);
}
