using System.Linq.Expressions;
using System.Net.WebSockets;
using System.Text.Json.Nodes;
using SafeTest.AspNetCore.Sockets;
using SafeTest.Blazor.Bridging;
using SafeTest.Blazor.Linking;
using SafeTest.Blazor.Services;
using SafeTest.Blazor.Staging;
using SafeTest.Core.Settings;
using SafeTest.Core.Tests;
using SafeTest.Core.Waits;
using SafeTest.Protocol.Messages;
using SafeTest.Runtime;

namespace SafeTest.Protocol;

/// <summary>The test's end of the link to a server in another process.</summary>
internal sealed class AppLink : SocketPeer, ILivePage
{
    private static readonly string[] Levels = ["trace", "debug", "info", "warning", "error", "critical"];

    private readonly AsyncLocal<int?> serving = new();
    private readonly TestState test;
    private readonly LinkedPages pages;
    private readonly Uri address;
    private readonly StagePlan plan;
    private readonly AppRequests requests;
    private volatile bool isEnding;

    public AppLink(WebSocket socket, Uri address, TestState test, SettingsReader settings, LinkedPages pages)
        : base(socket)
    {
        this.test = test;
        this.pages = pages;
        this.address = address;
        plan = test.StagePlan;
        plan.Changed += () => Tell(new FromTest.Changed());
        requests = new AppRequests(this, test, settings);
        _ = ListenAsync(CancellationToken.None).ContinueWith(_ => socket.Dispose(), TaskScheduler.Default);
    }

    protected override int? Within => serving.Value;

    public Task<AppDescription> DescribeAppAsync(IReadOnlyList<string> assemblies) =>
        AskAsync(new FromTest.Describe(address.AbsoluteUri, assemblies, test.Scope.SharesCaches));

    /// <summary>Returns once the app sends the point's calls here, so the test's next action cannot overtake it.</summary>
    public void Claim(string point) => AskOrExplainLoss(new FromTest.Claim(point));

    /// <summary>The app replaces the service only if its answer is that it can.</summary>
    public Replaceability Replace(ServiceId service)
    {
        var request = new FromTest.Replace(ServiceNames.Write(service));
        return (Replaceability)request.ReadAnswer(AskOrExplainLoss(request));
    }

    /// <returns>False if another test owns the app.</returns>
    public Task<bool> OwnAsync() => AskAsync(new FromTest.Own());

    /// <summary>Gives the app the test's new plan, for the page that is about to be opened.</summary>
    public Task SendPlanAsync()
    {
        test.LivePages.Add(this);
        return AskAsync(new FromTest.Plan(requests.Describe(plan)));
    }

    /// <summary>Checks, after a page of the app has loaded, that the app has seen the page's request as part of this test.</summary>
    public async Task EnsureReachedAsync()
    {
        if (!await AskAsync(new FromTest.Reached(ByCircuit: false)).ConfigureAwait(false))
        {
            throw new SafeTestException(
                $"A page came from {address}, but the app that holds this test's link got no request of the test, "
                + "so no override would apply. "
                + "The proxy has to pass the User-Agent header on, keep sessions sticky, and not answer from a cache. "
                + "For a page of the proxy's own, use Page.GotoAsync.");
        }
    }

    public Task<bool> HasCircuitAsync() => AskAsync(new FromTest.Reached(ByCircuit: true));

    public IReadOnlyList<Cascade> FetchWrapperValues() => CascadeList.Read(Blocking.Wait(AskAsync(new FromEither.Cascades()))!, this);

    public Task<object?[]> RunAsync(LambdaExpression expression, BridgeTarget target) =>
        LinkedBridge.RunAsync(this, AskAsync, expression, target);

    /// <summary>The app ends the test's circuits while their calls can still be answered.</summary>
    public async Task EndAsync()
    {
        isEnding = true;
        try
        {
            await AskAsync(new FromTest.End()).ConfigureAwait(false);
        }
        catch (OperationCanceledException)
        {
            // The link is gone, and the app has ended the test by itself.
        }
        finally
        {
            Close();
        }
    }

    public override void Fail(BoundaryException problem) => Report(problem);

    protected override Task<Envelope> LimitAsync(Task<Envelope> reply, Request request) =>
        WaitLimit.WaitAsync(reply, $"the app at {address} to answer the request '{request.Op}'");

    protected override void Send(Envelope message) => base.Send(message with { Revision = plan.Revision });

    protected override bool TakeAtOnce(Envelope message)
    {
        if (message.Request is not FromServer.Log log)
        {
            return false;
        }

        test.Evidence.ServerLog.Add(Levels.ElementAtOrDefault(log.Level) ?? "", log.Category, log.Text);
        return true;
    }

    protected override void Dispatch(Envelope message)
    {
        using var entered = TestScope.Enter(test.Scope);

        // Only these requests block a thread of the app. It waits for a relayed post or a crash with no thread to lend.
        var blocksApp = message.Request is FromApp.Call or FromApp.Callback or FromApp.ServiceCall;
        serving.Value = blocksApp ? message.Asks : null;
        Reply(message);
    }

    protected override JsonNode? Serve(Request request)
    {
        switch (request)
        {
            case FromServer.PagePost post:
                return post.WriteAnswer(RespondTo(post));
            case FromServer.PageListens listens:
                _ = pages.LinkOf(listens.Page).PushAsync(text => Tell(new FromTest.PagePush(listens.Page, text)));
                return null;
            case FromServer.PageLeft left:
                pages.LinkOf(left.Page).Close();
                return null;
            default:
                return requests.Serve(request);
        }
    }

    protected override void OnClosed()
    {
        if (!isEnding)
        {
            Report(Lost());
        }
    }

    private PageResponse RespondTo(FromServer.PagePost post)
    {
        var text = pages.ExchangeAsync(post.Page, post.Text, CancellationToken.None).GetAwaiter().GetResult();
        var mount = plan.Mount;
        return new PageResponse(text, mount?.HasStaticShell == true, (int)(mount?.Events ?? MountEvents.None));
    }

    private void Report(Exception problem) => test.Scope.ReportCrash(new Crash("the link to the running app", problem));

    private SafeTestException Lost()
    {
        var why = CloseCause is BoundaryException given
            ? given.Message
            : "The app has stopped, a proxy has closed the WebSocket, or one end was silent for longer than SAFETEST_LINK_TIMEOUT.";
        return new($"The connection to the app at {address} was lost, and the test's overrides with it. {why}", CloseCause);
    }

    private JsonNode? AskOrExplainLoss(Request request)
    {
        try
        {
            return SendAndWait(request);
        }
        catch (OperationCanceledException) when (!isEnding)
        {
            throw Lost();
        }
    }
}
