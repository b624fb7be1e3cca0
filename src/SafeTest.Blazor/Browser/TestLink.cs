using System.Runtime.Versioning;
using System.Text.Json.Nodes;
using Microsoft.Extensions.DependencyInjection;
using SafeTest.Blazor.Bridging;
using SafeTest.Blazor.Linking;
using SafeTest.Blazor.Staging;
using SafeTest.Protocol;
using SafeTest.Protocol.Calls;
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
        Scope = TestScope.Create(crash => Tell(Op.Request(Op.Crash, ("place", crash.Place), ("exception", Exceptions.Write(crash.Exception, this)))), this);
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
        if (Ask(Op.Request(Op.Hello)) is { } welcome)
        {
            replaceable = [.. welcome.List("replaceable").Select(name => TypeNames.Find((string)name!)).OfType<Type>()];
            IsReused = (bool?)welcome["isKept"] == true;
            stage.Plan(welcome);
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
        serviceTypes = [.. services.Where(service => !service.IsKeyedService).SelectMany(service => new[] { service.ServiceType, service.ImplementationType }).OfType<Type>()];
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
            Tell(Op.Request(Op.Refresh));
        }

        return claims.Contains(id);
    }

    public object? Intercept(Invocation call) => new OutgoingCall(this, call).Run();

    public override JsonNode? Ask(JsonObject request)
    {
        var conversation = NewId();
        var message = new JsonObject { ["conversation"] = conversation, ["request"] = request };
        while (Exchange(message) is { } response)
        {
            if (response["outcome"] is { } outcome)
            {
                return Wire.Open(outcome, this);
            }

            message = Reply(response);
            message["conversation"] = conversation;
        }

        return null;
    }

    public override void Tell(JsonObject request) => Ask(request);

    public override void Fail(BoundaryException problem) => Scope.ReportCrash(new Crash("the WebAssembly app", problem));

    public override bool IsService(Type type) => serviceTypes.Contains(type);

    private JsonObject? Exchange(JsonObject message)
    {
        if (IsGone || PageScript.Exchange(Wire.Write(message)) is not { } text)
        {
            (IsGone, claims) = (true, []);
            return null;
        }

        var response = Wire.Read(text);
        claims = [.. response.List("claims").Select(id => (string)id!)];
        Revision = response.Number("revision");
        return response;
    }

    private JsonObject Reply(JsonObject asked) => new() { ["answers"] = asked["asks"]?.DeepClone(), ["outcome"] = Answer((JsonObject)asked["request"]!, Serve) };

    private void OnPush(string text) => Watch("Taking a message from the test", () =>
    {
        var pushed = Wire.Read(text);
        if (pushed["asks"] is null)
        {
            Obey((JsonObject)pushed["request"]!, Serve);
        }
        else
        {
            Exchange(Reply(pushed));
        }
    });

    private JsonNode? Serve(JsonObject request)
    {
        switch (request.Text("op"))
        {
            case Op.Original or Op.Instance:
                return OutgoingCall.Of(request, this).Serve(request);
            case Op.Bridge:
                return Write(RunBridgeAsync(request), typeof(object), "The result of BridgeAsync");
            default:
                stage.CatchUp(request.Number("revision"));
                return null;
        }
    }

    private async Task<object?[]> RunBridgeAsync(JsonObject request)
    {
        // A target whose type the browser does not have belongs to a circuit on the same page.
        var expression = request["expression"]!;
        return TypeNames.Find(expression.Text("target")) is null || Scope.Feature<LivePages>().NewestFirst is not [var page, ..]
            ? []
            : await page.RunAsync(BridgeExpressions.Read(expression, this), (BridgeTarget)request.Number("among"));
    }
}
