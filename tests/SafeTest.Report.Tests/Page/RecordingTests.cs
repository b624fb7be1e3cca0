namespace SafeTest.Report.Tests.Page;

/// <summary>These open the report of a real run.</summary>
[TestClass]
public class RecordingTests : ReportPageTest
{
    [TestMethod]
    public async Task From_disk_the_video_plays_and_the_trace_names_the_command()
    {
        var run = await ChildRun.Recorded.Value;
        await OpenAsync(new ReportFolder(run.Artifacts));

        await Search.FillAsync("apple");

        await Expect(Details.GetByAltText("The page when the test failed")).ToHaveJSPropertyAsync("naturalWidth", 1280);
        await Expect(Details).ToContainTextAsync($"safetest report \"{run.Artifacts.Replace('\\', '/')}\"");
        await PlaysAsync();
    }

    [TestMethod]
    public async Task From_the_tool_the_video_plays_and_the_trace_opens_in_playwrights_viewer()
    {
        using var tool = await Tool.ServeAsync((await ChildRun.Recorded.Value).Artifacts);
        await OpenAsync(tool.Url);
        await Search.FillAsync("apple");
        await PlaysAsync();

        var viewer = await Context.RunAndWaitForPageAsync(() => Details.GetByText("View trace").ClickAsync());

        await viewer.GetByRole(AriaRole.Treeitem).Filter(new() { HasText = "Shout" }).ClickAsync();
        await viewer.Locator("iframe.snapshot-visible").ContentFrame.GetByText("real greeting").WaitForAsync();
    }

    private async Task PlaysAsync()
    {
        await Details.Locator("video").EvaluateAsync("video => { video.muted = true; return video.play(); }");
        await Page.WaitForFunctionAsync("() => document.querySelector('video').currentTime > 0");
    }
}
