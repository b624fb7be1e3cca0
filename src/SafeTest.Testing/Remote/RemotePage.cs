using System.Linq.Expressions;
using System.Text.Json.Nodes;
using SafeTest.AspNetCore.Remote;
using SafeTest.Blazor;
using SafeTest.Blazor.Bridging;
using SafeTest.Blazor.Remote;
using SafeTest.Hosting;
using SafeTest.Runtime;

namespace SafeTest.Remote;

/// <summary>The test's side of the WebAssembly app in one page.</summary>
internal sealed class RemotePage : ILivePage
{
    private readonly TestScope test;
    private readonly Task<RunningApp> app;
    private readonly StagePlan plan;
    private readonly AppRequests requests;

    public RemotePage(TestScope test, Settings settings, Task<RunningApp> app)
    {
        (this.test, this.app) = (test, app);
        plan = test.Feature<StagePlan>();
        Link = new PageLink(test, Serve);
        requests = new AppRequests(Link, test, settings);
    }

    public PageLink Link { get; }

    public Task<object?[]> RunAsync(LambdaExpression expression, BridgeTarget target) =>
        Link.Closed.IsCompleted ? Task.FromResult<object?[]>([]) : RemoteBridge.RunAsync(Link, Link.AskAsync, expression, target);

    private JsonNode? Serve(JsonObject request) => request.Text("op") switch
    {
        Op.Hello => Welcome(),
        Op.Cascades => CascadeList.Write(Blocking.Wait(app).Link?.FetchWrapperValues() ?? plan.WrapperValues, Link),
        _ => requests.Serve(request),
    };

    private JsonObject Welcome()
    {
        test.Feature<LivePages>().Add(this);
        plan.Changed += () => Link.Tell(Op.Request(Op.Changed, ("revision", plan.Revision)));
        var welcome = requests.Describe(plan);
        welcome["replaceable"] = Blocking.Wait(app).Replaceable.Types.Select(TypeNames.Full).ToJson();
        return welcome;
    }
}
