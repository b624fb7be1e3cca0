using System.Runtime.Versioning;
using System.Text.Json.Nodes;
using SafeTest.Blazor.Staging;
using SafeTest.Protocol;
using SafeTest.Protocol.Messages;
using SafeTest.Runtime;

namespace SafeTest.Blazor.Browser;

/// <summary>
/// Hands a running WebAssembly app from one test to the next, as keptPage.js tells it to. Each mount has a link of its own.
/// </summary>
[SupportedOSPlatform("browser")]
internal sealed class ReusedApp
{
    private const string NoStage = "the page has left the mount";

    private readonly PageScope pageScope = new(TestScope.GiveProcessTo(TestScope.Create(_ => { })));
    private long timersAtRest;
    private bool hasShown;

    public ReusedApp(TestLink first)
    {
        Link = first;
        pageScope.GiveTo(first.Scope);
        pageScope.BeginLoading();
        PageScript.TakeCommands(Run);

        // Work that the app's Program starts belongs to the page.
        _ = TestScope.Enter(pageScope.Own);
    }

    public TestLink Link { get; private set; }

    private ReusedStage? Stage => pageScope.Own.Feature<ReusedStageSlot>().Stage is { Gone.IsCompleted: false } stage ? stage : null;

    private static async Task ShowAsync(ReusedStage stage, TestLink link, string? url)
    {
        await stage.ShowAsync(url);
        await link.Scope.Feature<StagePlan>().Mount!.Shown;
        link.Tell(new FromApp.Shown());
    }

    private string? Run(string command, string? url)
    {
        // The last event may have left its scope on the thread.
        _ = TestScope.Enter(null);
        return command switch
        {
            "settle" => Settle(),
            "show" => Show(url),
            "clear" => Clear(),
            _ => Leave(),
        };
    }

    private string Settle()
    {
        var asked = pageScope.EndLoading();
        timersAtRest = Timer.ActiveCount;
        if (Stage is { } stage)
        {
            ComponentInternals.WrapBrowserDispatcher(stage, dispatcher => new ReusedAppDispatcher(dispatcher));
        }

        return Wire.Write(new JsonObject { ["asked"] = asked.ToJson(), ["hasRouter"] = Stage?.HasRouter });
    }

    private string? Show(string? url)
    {
        if (hasShown)
        {
            Link.Close();
            Link = Link.Next();
            pageScope.GiveTo(Link.Scope);
            Link.Connect();
        }

        hasShown = true;
        if (Link.IsGone)
        {
            return "it cannot reach its test";
        }

        if (Stage is not { } stage)
        {
            return NoStage;
        }

        Link.Watch("Showing the mount", ShowAsync(stage, Link, url));
        return null;
    }

    private string? Clear()
    {
        Link.Watch("Clearing the mount", Stage?.ClearAsync() ?? Task.CompletedTask);
        return Stage is null ? NoStage : null;
    }

    private string? Leave()
    {
        Link.Close();
        pageScope.Release();

        // The server could not tell a request that such a timer makes from a request of the next test.
        return Timer.ActiveCount > timersAtRest ? "a timer or a Task.Delay that it started in the browser was still running" : null;
    }
}
