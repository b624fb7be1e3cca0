namespace SafeTest.Browsers.Contexts;

/// <summary>The JavaScript files that are embedded in this assembly.</summary>
internal static class Scripts
{
    public static readonly string WaitUntilReady = WaitUntil("pageIsReady.js", "pageObstacle.js");

    public static readonly string WaitUntilElementIsLive = WaitUntil("elementIsLive.js");

    public static readonly string WaitUntilPageTakesInput = WaitUntil("pageTakesInput.js");

    public static readonly string AwaitsUser = Read("pageAwaitsUser.js");

    /// <summary>What a deep link's visitor needs as well as a test.</summary>
    public static readonly string Channel = Read("channel.js") + Read("homeLink.js");

    /// <summary>What runs in each of a test's pages before the page's own scripts.</summary>
    public static readonly string BeforeEachPage = Channel + Read("blazorScript.js") + Read("prerendered.js") + Read("fallbackTokens.js");

    public static string Read(string name)
    {
        using var reader = new StreamReader(typeof(Scripts).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    private static string WaitUntil(params string[] conditions) => $"({Read("waitUntil.js")})({string.Join(", ", conditions.Select(Read))})";
}
