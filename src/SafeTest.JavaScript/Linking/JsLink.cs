using System.Diagnostics;
using System.Text.Json.Nodes;
using SafeTest.Core.Settings;
using SafeTest.Core.Tests;
using SafeTest.Protocol;
using SafeTest.Protocol.Messages;
using SafeTest.Runtime;

namespace SafeTest.JavaScript.Linking;

/// <summary>The test's side of the script in one document.</summary>
internal sealed class JsLink
{
    // A document that is left at once never opens its WebSocket, and so never says that it has gone.
    private static readonly TimeSpan TimeToListen = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan TimeToAnswer = TimeSpan.FromSeconds(30);

    private readonly Task overdue = Task.Delay(TimeToListen);
    private readonly TestState test;
    private readonly JsPage page;
    private readonly CallLimit limit;

    public JsLink(TestState test, JsPage page, SettingsReader settings)
    {
        this.test = test;
        this.page = page;
        Link = new PageLink(test, link => new JsCodec(link, page.Sources), Serve);
        limit = new(Link, settings);
        Link.Listening.ContinueWith(_ => Link.Tell(new ToScript.Listening()), TaskScheduler.Default);
    }

    public PageLink Link { get; }

    public bool IsOpen => !Link.Closed.IsCompleted;

    private JsCodec Codec => (JsCodec)Link.Codec;

    /// <summary>
    /// Completes once the page knows of a claim, so that the test's next action cannot overtake it.
    /// Until a page listens, it asks for the claims in each turn of its event loop.
    /// </summary>
    /// <param name="id">The point.</param>
    /// <param name="name">Its name, for errors.</param>
    /// <param name="tooLate">What to fail with if the page has run the point before. Null if that does no harm.</param>
    public async Task ClaimAsync(string id, string name, string? tooLate)
    {
        var claiming = AskAsync();
        await Task.WhenAny(claiming, Link.Listening, overdue).ConfigureAwait(false);
        if (!claiming.IsCompleted && !Link.Listening.IsCompleted)
        {
            Link.Watch($"Setting {name}", claiming);
            return;
        }

        try
        {
            await claiming.WaitAsync(Debugger.IsAttached || DebugMode.IsOn ? Timeout.InfiniteTimeSpan : TimeToAnswer).ConfigureAwait(false);
        }
        catch (OperationCanceledException)
        {
            // The document has been left, and the next one gets all claims as it joins.
        }
        catch (TimeoutException)
        {
            throw new SafeTestException(
                $"{name} cannot apply: the page has not answered for {TimeToAnswer.TotalSeconds} s. "
                + "An open dialog, an endless loop or a lambda that waits blocks it. Set the override before that.");
        }

        async Task AskAsync()
        {
            var hasRun = await Link.AskAsync(new FromTest.Claim(id)).ConfigureAwait(false);
            if (hasRun && tooLate is not null)
            {
                throw new SafeTestException(tooLate);
            }
        }
    }

    public async Task<T> CallAsync<T>(string id, string name, IEnumerable<object?> arguments)
    {
        var written = arguments.Select((argument, index) => Codec.Write(argument, typeof(object), $"Argument {index + 1} of {name}"));
        var answer = await Link.AskAsync(new ToScript.Run(id, written.ToJson())).ConfigureAwait(false);
        return await ((Task<T>)Codec.Read(answer, typeof(Task<T>), $"The result of {name}")!).ConfigureAwait(false);
    }

    private JsonNode? Serve(Request request)
    {
        switch (request)
        {
            case FromApp.Join join:
                return join.WriteAnswer(true);
            case FromApp.Plan:
                return Link.Write(page.Plan ?? JsValue.Undefined, typeof(object), "The mount");
            case FromApp.Hello:
                return Link.Refuse<JsonNode>(ScriptPages.SharedWithWebAssembly);
            case FromApp.Call call:
                return call.WriteAnswer(Call(call));
            case FromApp.Callback callback:
                return Link.FindRegistered<JsCallback>(callback.Id)?.Run(Codec, test.Scope, callback.Arguments);
            case FromApp.Notice notice:
                var detail = Codec.Read(notice.Detail, $"The detail of '{notice.Name}'");
                page.OnTold(notice.Name, detail.Kind is JsKind.Undefined or JsKind.Null ? null : detail);
                return null;
            case FromApp.Crash crash:
                Report(crash);
                return null;
            default:
                return null;
        }
    }

    private CallResult? Call(FromApp.Call request)
    {
        if (test.Overrides.Find(new PointKey(request.Point, [])) is not { Info.InPage: not null } point)
        {
            return null;
        }

        limit.Count(point);
        return new JsCall(Link, point).Run(request);
    }

    private void Report(FromApp.Crash crash)
    {
        var exception = (JsException)Codec.ReadException(crash.Exception);
        if (exception.InnerException is BoundaryException { IsReported: true })
        {
            return;
        }

        // What is thrown need not be an Error, and then only the browser knows where that was.
        var stack = exception.Value.Stack?.Value;
        var location = stack?.Location ?? JsStacks.Read((string?)crash.Exception["stack"] ?? "", page.Sources).Location;
        test.Scope.ReportCrash(new Crash(location is null ? crash.Place : $"{crash.Place}, at {location}", exception));
    }
}
