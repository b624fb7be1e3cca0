namespace SafeTest.Browsers.Video;

/// <summary>
/// Scoop, Chocolatey and WinGet put a shim on PATH. A shim finds the real program only from its own folder and under its own name.
/// </summary>
internal static class Shims
{
    /// <summary>The files that a program on PATH may stand for, and then the program itself.</summary>
    public static IEnumerable<string> Behind(string program) =>
        OfScoop(program).Concat(OfChocolatey(program)).Concat(OfLink(program)).Append(program).Where(File.Exists).Distinct();

    // Beside name.exe lies name.shim, with a line such as: path = "C:\scoop\apps\name\current\name.exe"
    private static IEnumerable<string> OfScoop(string program)
    {
        var description = Path.ChangeExtension(program, ".shim");
        return from line in File.Exists(description) ? File.ReadAllLines(description) : []
               let parts = line.Split('=', 2, StringSplitOptions.TrimEntries)
               where parts is ["path", _]
               select parts[1].Trim('"');
    }

    // The shim is in bin, and the program is somewhere in the package of its name, in lib.
    private static IEnumerable<string> OfChocolatey(string program)
    {
        var folder = Path.GetDirectoryName(program)!;
        var packages = Path.Combine(folder, "..", "lib");
        if (!File.Exists(Path.Combine(folder, "choco.exe")) || !Directory.Exists(packages))
        {
            return [];
        }

        var recursive = new EnumerationOptions { RecurseSubdirectories = true };
        return Directory.GetDirectories(packages, Path.GetFileNameWithoutExtension(program) + "*")
            .Order(StringComparer.Ordinal)
            .SelectMany(package => Directory.GetFiles(package, Path.GetFileName(program), recursive));
    }

    private static IEnumerable<string> OfLink(string program) =>
        File.ResolveLinkTarget(program, returnFinalTarget: true) is { } target ? [target.FullName] : [];
}
