using System.Runtime.Versioning;
using System.Text.Json.Nodes;
using Microsoft.Extensions.DependencyInjection;
using SafeTest.Blazor.Bridging;
using SafeTest.Blazor.Linking;
using SafeTest.Blazor.Staging;
using SafeTest.Protocol;
using SafeTest.Protocol.Calls;
using SafeTest.Protocol.Messages;
using SafeTest.Protocol.Values;
using SafeTest.Reflection;
using SafeTest.Runtime;

namespace SafeTest.Blazor.Browser;

/// <summary>The browser's end of the link. Its requests block, since the member that makes one may not be async.</summary>
[SupportedOSPlatform("browser")]
internal sealed class TestLink : Peer, ILinkedTest
{
    private readonly LinkedStage stage;
    private HashSet<string> claims = [];
    private HashSet<Type> serviceTypes = [];
    private Type[] replaceable = [];

    public TestLink()
    {
        Scope = TestScope.Create(crash => Tell(new FromApp.Crash(crash.Place, Codec.WriteException(crash.Exception))), this);
        stage = new LinkedStage(this, Scope.Feature<StagePlan>());
    }

    public override IValueCodec Codec => field ??= new DotNetCodec(this);

    public TestScope Scope { get; }

    /// <summary>Whether the page is loading to be reused.</summary>
    public bool IsReused { get; private set; }

    /// <summary>Whether the link is closed or lost, so that the test hears nothing more of it.</summary>
    public bool IsGone { get; private set; }

    public void Connect()
    {
        if (Ask(new FromApp.Hello()) is { } welcome)
        {
            replaceable = [.. welcome.Replaceable.Select(TypeNames.Find).OfType<Type>()];
            IsReused = welcome.IsReused;
            stage.Plan(welcome.Plan);
            PageScript.Listen(OnPush);
        }
    }

    /// <summary>A link for the next mount in the same running app.</summary>
    public TestLink Next() => new() { serviceTypes = serviceTypes };

    public void Close()
    {
        if (!Scope.HasEnded)
        {
            IsGone = true;
            Scope.End();
            PageScript.HangUp();
        }
    }

    /// <param name="services">The app's services.</param>
    /// <param name="current">Gives the link that is in use, which in a reused page is not always this one.</param>
    public void AddServices(IServiceCollection services, Func<Peer> current)
    {
        serviceTypes = RegisteredTypes.In(services);
        new LinkedServices(current).AddTo(services, replaceable);
        CrashLogging.AddTo(services);
        StageActivator.AddTo(services);
        WrapperValues.AddTo(services);
        services.AddSingleton<IStageObserver>(new RenderingObserver());
    }

    /// <summary>
    /// Each response lists the points that the test has overridden. The test cannot act on the page while the app
    /// has control, so asking once each time that the app is given control is enough never to miss a new override.
    /// </summary>
    public bool Claims(string id)
    {
        if (!PageScript.IsFresh())
        {
            Tell(new FromApp.Refresh());
        }

        return claims.Contains(id);
    }

    public object? Intercept(Invocation call) => new OutgoingCall(this, call).Run();

    public override void Tell(Request request) => SendAndWait(request);

    public override void Fail(BoundaryException problem) => Scope.ReportCrash(new Crash("the WebAssembly app", problem));

    public override bool IsService(Type type) => serviceTypes.Contains(type);

    protected override JsonNode? SendAndWait(Request request)
    {
        var conversation = NewId();
        var message = new Envelope { Conversation = conversation, Request = request };
        while (Exchange(message) is { } response)
        {
            if (response.Outcome is { } outcome)
            {
                return Wire.Open(outcome, this);
            }

            message = Reply(response) with { Conversation = conversation };
        }

        return null;
    }

    private Envelope? Exchange(Envelope message)
    {
        if (IsGone || PageScript.Exchange(message.Write()) is not { } text)
        {
            IsGone = true;
            claims = [];
            return null;
        }

        var response = Envelope.Read(text);
        claims = [.. response.Claims!];
        Revision = response.Revision!.Value;
        return response;
    }

    private Envelope Reply(Envelope asked) => new() { Answers = asked.Asks, Outcome = Answer(asked.Request!, Serve) };

    private void OnPush(string text) => Watch("Taking a message from the test", () =>
    {
        var pushed = Envelope.Read(text);
        if (pushed.Asks is null)
        {
            ServeWithoutAnswer(pushed.Request!, Serve);
        }
        else
        {
            Exchange(Reply(pushed));
        }
    });

    private JsonNode? Serve(Request request)
    {
        switch (request)
        {
            case FromTest.Original original:
                return OutgoingCall.Serve(this, original);
            case FromTest.Instance instance:
                return OutgoingCall.Serve(this, instance);
            case FromTest.Bridge bridge:
                return Write(RunBridgeAsync(bridge), typeof(object), "The result of BridgeAsync");
            case FromTest.Changed { Revision: { } revision }:
                stage.CatchUp(revision);
                return null;
            default:
                return null;
        }
    }

    private async Task<object?[]> RunBridgeAsync(FromTest.Bridge request)
    {
        // A target whose type the browser does not have belongs to a circuit on the same page.
        if (BridgeExpressions.FindTarget(request.Expression) is null || Scope.Feature<LivePages>().NewestFirst is not [var page, ..])
        {
            return [];
        }

        return await page.RunAsync(BridgeExpressions.Read(request.Expression, this), (BridgeTarget)request.Target);
    }
}
