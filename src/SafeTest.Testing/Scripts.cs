namespace SafeTest;

/// <summary>The JavaScript files that are embedded in this assembly.</summary>
internal static class Scripts
{
    public static readonly string PageIsReady = Read("pageIsReady.js");

    /// <summary>What runs in each of a test's pages before the page's own scripts.</summary>
    public static readonly string BeforeEachPage = Read("channel.js") + Read("prerendered.js");

    public static string Read(string name)
    {
        using var reader = new StreamReader(typeof(Scripts).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
