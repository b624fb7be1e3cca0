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
using SafeTest.Runtime;

namespace SafeTest.Protocol;

/// <summary>The test's end of the link to a server in another process.</summary>
internal sealed class AppLink : SocketPeer, ILivePage
{
    private static readonly string[] Levels = ["trace", "debug", "info", "warning", "error", "critical"];

    private readonly AsyncLocal<int?> serving = new();
    private readonly TestState test;
    private readonly RemotePages pages;
    private readonly Uri address;
    private readonly StagePlan plan;
    private readonly AppRequests requests;
    private volatile bool isEnding;

    public AppLink(WebSocket socket, Uri address, TestState test, SettingsReader settings, RemotePages pages)
        : base(socket)
    {
        (this.test, this.pages, this.address) = (test, pages, address);
        plan = test.StagePlan;
        plan.Changed += () => Tell(Op.Request(Op.Changed));
        requests = new AppRequests(this, test, settings);
        _ = ListenAsync(CancellationToken.None).ContinueWith(_ => socket.Dispose(), TaskScheduler.Default);
    }

    protected override int? Within => serving.Value;

    public Task<JsonNode?> DescribeAppAsync(IEnumerable<string> assemblies) =>
        AskAsync(Op.Request(Op.Describe, ("address", address.AbsoluteUri), ("assemblies", assemblies.ToJson()), ("sharesCaches", test.Scope.SharesCaches)));

    /// <summary>Returns once the app sends the point's calls here, so the test's next action cannot overtake it.</summary>
    public void Claim(string point) => Order(Op.Request(Op.Claim, ("point", point)));

    /// <summary>The app replaces the service only if its answer is that it can.</summary>
    public Replaceability Replace(ServiceId service) => (Replaceability)(int)Order(service.WriteTo(Op.Request(Op.Replace)))!;

    /// <returns>False if another test owns the app.</returns>
    public async Task<bool> OwnAsync() => (bool?)await AskAsync(Op.Request(Op.Own)).ConfigureAwait(false) == true;

    /// <summary>Gives the app the test's new plan, for the page that is about to be opened.</summary>
    public Task SendPlanAsync()
    {
        test.LivePages.Add(this);
        return AskAsync(Op.Request(Op.Plan, ("plan", requests.Describe(plan))));
    }

    /// <summary>Called once a page of the app has loaded, whose request the app must then have taken for this test's.</summary>
    public async Task EnsureReachedAsync()
    {
        if ((bool?)await AskAsync(Op.Request(Op.Reached)).ConfigureAwait(false) != true)
        {
            throw new SafeTestException(
                $"A page came from {address}, but the app that holds this test's link got no request of the test, so no override would apply. "
                + "The proxy has to pass the User-Agent header on, keep sessions sticky, and not answer from a cache. For a page of the proxy's own, use Page.GotoAsync.");
        }
    }

    public async Task<bool> HasCircuitAsync() => (bool?)await AskAsync(Op.Request(Op.Reached, ("circuit", true))).ConfigureAwait(false) == true;

    public IReadOnlyList<Cascade> FetchWrapperValues() => CascadeList.Read(Blocking.Wait(AskAsync(Op.Request(Op.Cascades)))!, this);

    public Task<object?[]> RunAsync(LambdaExpression expression, BridgeTarget target) => RemoteBridge.RunAsync(this, AskAsync, expression, target);

    /// <summary>The app ends the test's circuits while their calls can still be answered.</summary>
    public async Task EndAsync()
    {
        isEnding = true;
        try
        {
            await AskAsync(Op.Request(Op.End)).ConfigureAwait(false);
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

    protected override Task<JsonObject> LimitAsync(Task<JsonObject> reply, JsonObject request) =>
        WaitLimit.WaitAsync(reply, $"the app at {address} to answer the request '{request["op"]}'");

    protected override void Send(JsonObject message)
    {
        message["revision"] = plan.Revision;
        base.Send(message);
    }

    protected override bool TakeAtOnce(JsonObject message)
    {
        if (message["request"] is not { } request || request.Text("op") != Op.Log)
        {
            return false;
        }

        test.Evidence.ServerLog.Add(Levels.ElementAtOrDefault(request.Number("level")) ?? "", request.Text("category"), request.Text("text"));
        return true;
    }

    protected override void Dispatch(JsonObject message)
    {
        using var entered = TestScope.Enter(test.Scope);

        // The app waits for a relayed post or a crash without blocking, so it has no thread to lend.
        serving.Value = message["request"]!.Text("op") is Op.Call or Op.Callback or Op.ServiceCall ? (int?)message["asks"] : null;
        Reply(message);
    }

    protected override JsonNode? Serve(JsonObject request)
    {
        switch (request.Text("op"))
        {
            case Op.PagePost:
                var text = pages.ExchangeAsync(request.Text("page"), request.Text("text"), CancellationToken.None).GetAwaiter().GetResult();
                return new JsonObject { ["text"] = text, ["hasStaticShell"] = plan.Mount?.HasStaticShell, ["mountEvents"] = (int?)plan.Mount?.Events };
            case Op.PageListens:
                _ = pages.LinkOf(request.Text("page")).PushAsync(pushed => Tell(Op.Request(Op.PagePush, ("page", request.Text("page")), ("text", pushed))));
                return null;
            case Op.PageLeft:
                pages.LinkOf(request.Text("page")).Close();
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

    private void Report(Exception problem) => test.Scope.ReportCrash(new Crash("the link to the running app", problem));

    private SafeTestException Lost()
    {
        var why = CloseCause is BoundaryException given
            ? given.Message
            : "The app has stopped, a proxy has closed the WebSocket, or one end was silent for longer than SAFETEST_LINK_TIMEOUT.";
        return new($"The connection to the app at {address} was lost, and the test's overrides with it. {why}", CloseCause);
    }

    private JsonNode? Order(JsonObject request)
    {
        try
        {
            return Ask(request);
        }
        catch (OperationCanceledException) when (!isEnding)
        {
            throw Lost();
        }
    }
}
