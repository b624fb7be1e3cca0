namespace SafeTest.Report;

/// <summary>Writes a command for a person to paste: into PowerShell or cmd on Windows, and into a POSIX shell elsewhere.</summary>
internal sealed class ShellCommand(bool isWindows)
{
    public static ShellCommand Here { get; } = new(OperatingSystem.IsWindows());

    public string Write(string program, params IEnumerable<string> arguments) =>
        string.Join(" ", arguments.Select(Quote).Prepend(Start(program)));

    private static bool IsPlain(string word, string signs) =>
        word.Length > 0 && word.All(letter => char.IsLetterOrDigit(letter) || signs.Contains(letter, StringComparison.Ordinal));

    // Both shells of Windows run a path without quotes. A quoted path needs & before it in PowerShell, and cmd refuses that sign.
    private string Start(string program)
    {
        if (!isWindows)
        {
            return Quote(program);
        }

        return IsPlain(program, @"-_.:\") ? program : $"& {Quote(program)}";
    }

    private string Quote(string word)
    {
        if (IsPlain(word, "-_"))
        {
            return word;
        }

        // Double quotes will do, unless the word has a sign that keeps its meaning inside them.
        if (!word.AsSpan().ContainsAny(isWindows ? "$`\"" : "$`\"\\!"))
        {
            return $"\"{word}\"";
        }

        return $"'{word.Replace("'", isWindows ? "''" : @"'\''", StringComparison.Ordinal)}'";
    }
}
