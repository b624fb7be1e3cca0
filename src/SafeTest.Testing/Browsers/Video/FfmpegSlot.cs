using System.ComponentModel;
using SafeTest.Browsers.Driver;
using SafeTest.Report.Storage;

namespace SafeTest.Browsers.Video;

/// <summary>
/// The one file that Playwright runs as ffmpeg. Every project of the user shares it, so only a program that runs from there is put there.
/// </summary>
/// <param name="file">Its path.</param>
/// <param name="isWindows">Windows allows links only to administrators and in developer mode, so it gets a copy.</param>
internal sealed class FfmpegSlot(string file, bool isWindows)
{
    private readonly string folder = Path.GetDirectoryName(file)!;

    /// <summary>Playwright marks what it has downloaded. Any other file may be a shim, or a link to a program that is gone.</summary>
    public async Task<bool> WorksAsync() =>
        File.Exists(file) && (File.Exists(Path.Combine(folder, "INSTALLATION_COMPLETE")) || await RunsAsync(file).ConfigureAwait(false));

    /// <param name="programs">The ffmpegs on PATH.</param>
    /// <returns>False if none of them runs from here.</returns>
    public async Task<bool> FillAsync(IEnumerable<string> programs)
    {
        Directory.CreateDirectory(folder);

        // Outside Windows the link goes to the name on PATH, which outlasts an update. The file behind that name may not.
        foreach (var program in isWindows ? programs.SelectMany(Shims.Behind) : programs)
        {
            if (await TryAsync(program).ConfigureAwait(false))
            {
                return true;
            }
        }

        return false;
    }

    private static async Task<bool> RunsAsync(string program)
    {
        try
        {
            return (await ChildProcess.RunAsync(new(program, "-version"), program).ConfigureAwait(false)).ExitCode == 0;
        }
        catch (Exception exception) when (exception is Win32Exception or TimeoutException)
        {
            return false;
        }
    }

    // The program is tried under a temporary name first, since another test project may be filling the slot too.
    private async Task<bool> TryAsync(string program)
    {
        var draft = Path.Combine(folder, $"{Guid.NewGuid():N}-{Path.GetFileName(file)}");
        try
        {
            if (isWindows)
            {
                File.Copy(program, draft);
            }
            else
            {
                File.CreateSymbolicLink(draft, program);
            }

            var runs = await RunsAsync(draft).ConfigureAwait(false);
            if (runs)
            {
                BusyFiles.Move(draft, file);
            }

            return runs;
        }
        finally
        {
            BusyFiles.Delete(draft);
        }
    }
}
