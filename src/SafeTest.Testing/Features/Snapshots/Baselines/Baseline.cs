using SafeTest.Report.Storage;

namespace SafeTest.Features.Snapshots.Baselines;

/// <summary>One baseline file, and the rules on when it is written.</summary>
internal sealed class Baseline(string path, SnapshotSettings settings)
{
    private const string Update = "SAFETEST_UPDATE_SNAPSHOTS=1";

    public string Name => Path.GetFileNameWithoutExtension(path);

    public bool IsUpdating => settings.IsUpdating;

    /// <summary>Reads the file. One that is missing has neither content nor a problem.</summary>
    /// <param name="parse">Throws an <see cref="InvalidDataException"/> whose message goes on from "The baseline".</param>
    public (T? Content, string? Problem) Read<T>(Func<byte[], T> parse)
        where T : class
    {
        try
        {
            var bytes = File.ReadAllBytes(path);
            if (bytes is [])
            {
                return (null, "is empty. Restore it from version control");
            }

            if (IsLfsPointer(bytes))
            {
                return (null, "is a Git LFS pointer, and not the file itself. "
                    + "Fetch that with 'git lfs pull', and turn LFS on in CI's checkout");
            }

            return (parse(bytes), null);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            return (null, null);
        }
        catch (InvalidDataException error)
        {
            return (null, error.Message);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw Failure($"The baseline cannot be read: {error.Message} Check that it is a file that the tests may open.", error);
        }
    }

    /// <summary>Replaces the file in one step, so that a killed run leaves the old one or the new one.</summary>
    public void Write(byte[] content)
    {
        var folder = Path.GetDirectoryName(path)!;
        var draft = Path.Combine(folder, $".{Guid.NewGuid():N}.tmp");
        try
        {
            Directory.CreateDirectory(folder);
            using (var stream = File.Create(draft))
            {
                stream.Write(content);
                stream.Flush(flushToDisk: true);
            }

            BusyFiles.Move(draft, path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            if (File.Exists(draft))
            {
                BusyFiles.Delete(draft);
            }

            throw Failure(
                $"The baseline cannot be written: {error.Message} Make its folder writable, and close any program that has the file open.",
                error);
        }
    }

    /// <summary>The failure where there is nothing to compare with. Outside CI, a missing file is written first.</summary>
    public SnapshotException Unusable(string? problem, byte[] actual)
    {
        if (problem is not null)
        {
            return Failure($"The baseline {problem}. To replace it, run the test with {Update}.");
        }

        if (!settings.WritesMissing)
        {
            return Failure($"There is no baseline, and none is written in CI. Run the test with {Update}, and commit the file.");
        }

        Write(actual);
        return Failure(
            "There was no baseline, so one has been written. Look at it, commit it, and run the test again. "
            + $"{Update} writes all of a test's baselines in one run.");
    }

    public SnapshotException Mismatch(string description) =>
        Failure($"{description}{Environment.NewLine}If the change is intended, run the test with {Update}.");

    public SnapshotException Failure(string message, Exception? cause = null) =>
        new($"{message}{Environment.NewLine}Baseline: {path}", cause);

    private static bool IsLfsPointer(ReadOnlySpan<byte> bytes) => bytes.StartsWith("version https://git-lfs."u8);
}
