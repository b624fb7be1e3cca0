namespace SafeTest.Report.Storage;

internal static class FileNames
{
    private const int MostLength = 40;

    /// <summary>A short part of a name that needs no escaping on any file system or in a URL. The caller makes it unique.</summary>
    public static string From(string text) =>
        string.Concat(text.Take(MostLength).Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '_'));
}
