using System.Runtime.Versioning;
using SafeTest.Browsers.Video;
using SafeTest.Lifecycle;

namespace SafeTest.Configuration.Tests;

/// <summary>Shell scripts stand for the programs. Like a package manager's shim, one of them runs only from its own folder.</summary>
[TestClass]
[DoNotParallelize] // Linux refuses to run a new file while a process that another test is starting has inherited it.
[OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
[UnsupportedOSPlatform("windows")]
public class FfmpegTests
{
    private const string Real = "#!/bin/sh\nexit 0\n";
    private const string Shim = "#!/bin/sh\ntest -e \"$(dirname \"$0\")/ffmpeg.exe\"\n";

    private readonly string root = Repo.NewFolder();

    private string Expected => Path.Combine(root, "ffmpeg-1", "ffmpeg-win64.exe");

    [TestMethod]
    [DataRow("apps/ffmpeg/current/bin/ffmpeg.exe", "bin/ffmpeg.shim")]
    [DataRow("lib/ffmpeg-full/tools/ffmpeg/bin/ffmpeg.exe", "bin/choco.exe")]
    public async Task The_program_behind_a_shim_replaces_a_copy_of_the_shim(string real, string beside)
    {
        var shim = Write("bin/ffmpeg.exe", Shim);
        Write(beside, $"path = \"{Write(real, Real)}\"\r\nargs =\r\n");
        Write(Expected, Shim);
        var slot = new FfmpegSlot(Expected, isWindows: true);
        Assert.IsFalse(await slot.WorksAsync());

        Assert.IsTrue(await slot.FillAsync([shim]));

        Assert.IsTrue(await slot.WorksAsync());
        Assert.IsNull(new FileInfo(Expected).LinkTarget);
        Assert.HasCount(1, Directory.GetFiles(Path.GetDirectoryName(Expected)));
    }

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public async Task A_program_that_runs_only_in_its_own_place_leaves_nothing_and_the_next_on_the_path_is_taken(bool isWindows)
    {
        var shim = Write("bin/ffmpeg.exe", Shim);
        var slot = new FfmpegSlot(Expected, isWindows);

        Assert.IsFalse(await slot.FillAsync([shim, Write("text/ffmpeg.exe", "no program")]));
        Assert.IsEmpty(Directory.GetFiles(Path.GetDirectoryName(Expected)));

        Assert.IsTrue(await slot.FillAsync([shim, Write("other/ffmpeg.exe", Real)]));
        Assert.AreEqual(Real, File.ReadAllText(Expected));
    }

    [TestMethod]
    public async Task Playwrights_own_download_is_not_questioned()
    {
        Write(Expected, Shim);
        Write("ffmpeg-1/INSTALLATION_COMPLETE", "");

        Assert.IsTrue(await new FfmpegSlot(Expected, isWindows: true).WorksAsync());
    }

    private string Write(string path, string text)
    {
        var file = Path.Combine(root, path);
        Directory.CreateDirectory(Path.GetDirectoryName(file));
        File.WriteAllText(file, text);
        File.SetUnixFileMode(file, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        return file;
    }
}
