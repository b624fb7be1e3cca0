namespace SafeTest.Report.Storage;

/// <summary>The list of a run's own files, which are the only ones that a later run deletes.</summary>
internal sealed class WrittenFiles(string run) : IDisposable
{
    private const string FileName = "written.txt";

    private readonly StreamWriter list = new(Path.Combine(run, FileName)) { AutoFlush = true };

    public static void Delete(string run)
    {
        var list = Path.Combine(run, FileName);
        var inside = run + Path.DirectorySeparatorChar;
        var listed = File.Exists(list) ? File.ReadAllLines(list) : [];
        var files = listed
            .Select(line => Path.GetFullPath(line, run))
            .Where(file => file.StartsWith(inside, StringComparison.Ordinal))
            .Append(list)
            .ToList();
        var folders = new HashSet<string>();
        foreach (var file in files)
        {
            IfPossible(() => File.Delete(file));
            for (var folder = Path.GetDirectoryName(file)!; folder.Length >= run.Length; folder = Path.GetDirectoryName(folder)!)
            {
                folders.Add(folder);
            }
        }

        foreach (var folder in folders.OrderByDescending(folder => folder.Length))
        {
            IfPossible(() => Directory.Delete(folder, recursive: false));
        }
    }

    /// <summary>Call it before the file is made, so that a killed run leaves no file that is not listed.</summary>
    public void Add(string path)
    {
        lock (list)
        {
            list.WriteLine(path);
        }
    }

    public void Dispose() => list.Dispose();

    private static void IfPossible(Action delete)
    {
        try
        {
            delete();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // A folder that holds someone else's file stays, and so does a video that a player has open.
        }
    }
}
