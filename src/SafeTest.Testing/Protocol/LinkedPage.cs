using System.Linq.Expressions;
using System.Text.Json.Nodes;
using SafeTest.AspNetCore.Sockets;
using SafeTest.Blazor.Bridging;
using SafeTest.Blazor.Linking;
using SafeTest.Blazor.Staging;
using SafeTest.Core.Settings;
using SafeTest.Core.Tests;
using SafeTest.Protocol.Messages;
using SafeTest.Protocol.Values;
using SafeTest.Reflection;

namespace SafeTest.Protocol;

/// <summary>The test's side of the WebAssembly app in one page.</summary>
internal sealed class LinkedPage : ILivePage
{
    private readonly TestState test;
    private readonly Task<IPageServer> server;
    private readonly StagePlan plan;
    private readonly Mount? mount;
    private readonly AppRequests requests;

    public LinkedPage(TestState test, SettingsReader settings, Task<IPageServer> server)
    {
        this.test = test;
        this.server = server;
        plan = test.StagePlan;
        mount = plan.Mount;
        Link = new PageLink(test, link => new DotNetCodec(link), Serve);
        requests = new AppRequests(Link, test, settings);
    }

    public PageLink Link { get; }

    public Task<object?[]> RunAsync(LambdaExpression expression, BridgeTarget target) =>
        Link.Closed.IsCompleted ? Task.FromResult<object?[]>([]) : LinkedBridge.RunAsync(Link, Link.AskAsync, expression, target);

    private JsonNode? Serve(Request request)
    {
        switch (request)
        {
            case FromApp.Hello hello:
                return hello.WriteAnswer(Welcome());
            case FromApp.Join:
                return Link.Refuse<JsonNode>(ScriptPages.SharedWithWebAssembly);
            case FromEither.Cascades:
                return CascadeList.Write(Blocking.Wait(server).FetchWrapperValues(), Link);
            case FromApp.Shown:
                mount?.NoteShown();
                return null;
            default:
                return requests.Serve(request);
        }
    }

    private Welcome Welcome()
    {
        test.LivePages.Add(this);
        plan.Changed += () => Link.Tell(new FromTest.Changed(plan.Revision));
        var described = requests.Describe(plan);
        var replaceable = Blocking.Wait(server).ReplaceableTypes.Select(TypeNames.Full);
        return new Welcome(described, [.. replaceable], IsReused: test.Scope.PageScope is { IsLoading: true });
    }
}
