using System.Collections.Concurrent;
using System.Net.WebSockets;
using System.Reflection;
using System.Text.Json.Nodes;
using Microsoft.Extensions.DependencyInjection;
using SafeTest.AspNetCore.Circuits;
using SafeTest.AspNetCore.Security;
using SafeTest.AspNetCore.Sockets;
using SafeTest.Protocol;
using SafeTest.Protocol.Calls;
using SafeTest.Protocol.Messages;
using SafeTest.Runtime;

namespace SafeTest.AspNetCore.Linking;

/// <summary>The app's end of the link to a test in another process. The test's scope lasts no longer than the socket.</summary>
internal sealed class LinkedTest(WebSocket socket, IServiceProvider services) : SocketPeer(socket), ILinkedTest
{
    private readonly ConcurrentDictionary<string, bool> claims = new();
    private readonly DeclaredTypes declared = services.GetRequiredService<AppTypes>().NewDeclared();
    private TestScope scope = null!;
    private TestCommands commands = null!;
    private ChannelRelay relay = null!;

    public async Task RunAsync(string id, string seal, CancellationToken stopping)
    {
        if (TestScope.BeginForRequests(id, seal, this, Report) is not { } begun)
        {
            await RefuseAsync("The app has a link to this test already.", stopping);
            return;
        }

        scope = begun;
        scope.Feature<LinkedLog>().Link = this;
        commands = new TestCommands(this, scope, services);
        relay = new ChannelRelay(this, scope);
        try
        {
            await ListenAsync(stopping);
        }
        finally
        {
            relay.Close();
            await EndAsync();
        }
    }

    public bool Claims(string id) => claims.ContainsKey(id);

    public object? Intercept(Invocation call) => new OutgoingCall(this, call).Run();

    public override void Fail(BoundaryException problem) => scope.ReportCrash(new Crash(Place, problem));

    public override bool IsService(Type type) => services.GetRequiredService<AppTypes>().IsService(type);

    public override bool MayBuild(Type type) => declared.Admits(type);

    public override bool MayUse(MemberInfo member) => BridgeRule.Allows(member);

    public override void Expect(Type type) => declared.Add(type);

    public override void ExpectComponent(Type component) => declared.AddMounted(component);

    protected override bool TakeAtOnce(Envelope message)
    {
        Revision = Math.Max(Revision, message.Revision!.Value);
        if (message.Request is not FromTest.PagePush push)
        {
            return false;
        }

        relay.Push(push);
        return true;
    }

    protected override void Dispatch(Envelope message)
    {
        using var entered = TestScope.Enter(scope);
        if (message.Request is FromTest.Original original && FindRegistered<OutgoingCall>(original.Call) is { } call)
        {
            call.Resume(() => Reply(message));
        }
        else
        {
            Reply(message);
        }
    }

    protected override JsonNode? Serve(Request request)
    {
        switch (request)
        {
            case FromTest.Original original:
                return OutgoingCall.Serve(this, original);
            case FromTest.Instance instance:
                return OutgoingCall.Serve(this, instance);
            case FromTest.Claim claim:
                claims[claim.Point] = true;
                return null;
            case FromTest.End:
                EndAsync().GetAwaiter().GetResult();
                return null;
            default:
                return commands.Serve(request);
        }
    }

    /// <summary>
    /// The points stay claimed until the circuits are gone.
    /// If the test is gone first, the circuits' calls are cancelled, and do not reach the real members.
    /// </summary>
    private async Task EndAsync()
    {
        try
        {
            await scope.Feature<TestCircuits>().EndAsync().ConfigureAwait(false);
        }
        finally
        {
            scope.End();
        }
    }

    /// <summary>Waits until the test knows of the crash. Otherwise the test could see the error page and end first.</summary>
    private void Report(Crash crash)
    {
        try
        {
            if (crash.Exception is not BoundaryException { IsReported: true })
            {
                Blocking.Wait(AskAsync(new FromApp.Crash(crash.Place, Codec.WriteException(crash.Exception))));
            }
        }
        catch (OperationCanceledException)
        {
            // Nobody is left to tell.
        }
    }
}
