using System.Globalization;
using System.Reflection;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Hosting;
using SafeTest.AspNetCore.Metadata;
using SafeTest.AspNetCore.Requests;
using SafeTest.AspNetCore.Security;

namespace SafeTest.AspNetCore.DeepLinks;

/// <summary>The routes under <c>/_safetest</c>. They do not exist for a caller whom the gate does not admit.</summary>
internal sealed class DeepLinkRoutes(
    IServiceProvider services,
    IHostEnvironment environment,
    DeepLinkSessions sessions,
    KeyForm keyForm,
    AppTypes appTypes)
{
    private const string ScriptRoute = "/visit.js";

    public async Task RunAsync(HttpContext context, RequestDelegate next)
    {
        var path = DeepLinkPath.Of(context.Request);
        var session = sessions.Find(context);
        if (path is not null && keyForm.IsAt(context, path.Route))
        {
            path.Apply(context.Request);
            await keyForm.ServeAsync(context, path.Route);
        }
        else if ((path is null && session is null) || !Admits(context))
        {
            await next(context);
        }
        else if (session is not null && IsForOwnPages(context.Request, path) && RequestSource.IsFromOtherOrigin(context.Request))
        {
            context.Response.StatusCode = StatusCodes.Status403Forbidden;
        }
        else if (path is not null && Find(path.Route, session) is { } serve)
        {
            path.Apply(context.Request);
            await serve(context);
        }
        else if (session is not null && !TestToken.IsOn(context.Request.Headers))
        {
            context.Request.Headers[TestToken.Header] = session.Scope.Token;
            await DeepLinkScript.AddToDocumentAsync(context, session, next);
        }
        else
        {
            await next(context);
        }
    }

    /// <summary>The routes that act on the session's cookie and cannot ask for a confirmation.</summary>
    private static bool IsForOwnPages(HttpRequest request, DeepLinkPath? path) => TestChannel.IsAt(request) || path?.Route == ScriptRoute;

    private bool Admits(HttpContext context) => DeepLinkGate.Admits(context, environment) || keyForm.Admits(context);

    private RequestDelegate? Find(string route, DeepLinkSession? session) => route switch
    {
        "" => context => DeepLinkPages.ListAsync(context, TestIndex.ReadAll(), session),
        "/open" => OpenAsync,
        "/leave" => LeaveAsync,
        "/pages.css" => DeepLinkPages.StylesAsync,
        ScriptRoute => context => DeepLinkScript.ServeAsync(context, session, sessions),
        _ => null,
    };

    private async Task LeaveAsync(HttpContext context)
    {
        if (DeepLinkGate.IsDeliberate(context.Request))
        {
            await sessions.LeaveAsync(context);
        }

        context.Response.Redirect($"{context.Request.PathBase}/_safetest");
    }

    private async Task OpenAsync(HttpContext context)
    {
        var request = context.Request;
        var name = request.Query["test"].ToString().Trim();
        if (!DeepLinkGate.IsDeliberate(request))
        {
            await DeepLinkPages.ConfirmAsync(context, name);
            return;
        }

        var indexes = TestIndex.ReadAll();
        var allTests = indexes.SelectMany(each => each.Tests.Select(test => (Index: each, Test: test)));
        var (index, test) = allTests.FirstOrDefault(each => each.Test.Name == name);
        if (test is null)
        {
            var reason = indexes.Count == 0
                ? DeepLinkPages.NoIndex
                : "No built test has this name. If it is new or renamed, build the test project.";
            await DeepLinkPages.ProblemAsync(context, StatusCodes.Status404NotFound, name, reason);
        }
        else if (index.WhyUnusable is { } whyUnusable)
        {
            var reason = $"{whyUnusable} Build the test project, and reload this page.";

            // The app must not be built again: it is running from its output, which Windows then locks.
            var command = $"dotnet build \"{index.Project}\" --no-dependencies";
            await DeepLinkPages.ProblemAsync(context, StatusCodes.Status409Conflict, name, reason, command);
        }
        else
        {
            await StartAsync(context, index, test);
        }
    }

    private async Task StartAsync(HttpContext context, TestIndex index, IndexedTest test)
    {
        var request = context.Request;
        try
        {
            var idle = sessions.IdleLimit;
            var loader = TestLoader.For(index.Assembly);
            var testClass = loader.Tests.GetType(test.Class, throwOnError: true)!;
            var rows = loader.Runner.Rows(testClass, test.Method);
            var row = FindRow(rows, request.Query["row"].ToString());
            if (rows.Count > 0 && row is null)
            {
                await DeepLinkPages.RowsAsync(context, test.Name, rows.Select(each => each.Label));
                return;
            }

            await sessions.LeaveAsync(context);
            var address = new Uri($"{request.Scheme}://{request.Host}{request.PathBase}/");
            SelfCalls.Follow(address);
            var session = await loader.Runner.StartAsync(testClass, test.Method, row, address, services);
            session.Scope.Feature<TestChannel>().Declared = appTypes.NewDeclaredForDeepLink();
            sessions.Begin(context, session with { PathBase = request.PathBase.ToString() }, idle);
            context.Response.Headers.CacheControl = "no-store";
            if (session.Scope.Feature<TestMiddleware>().Step is not null)
            {
                // The test may answer with other files than the app's, which the browser would not ask for while it has those.
                context.Response.Headers["Clear-Site-Data"] = "\"cache\"";
            }

            context.Response.Redirect(session.Url.AbsoluteUri);
        }
        catch (DeepLinkException problem)
        {
            var cause = problem.InnerException?.ToString();
            await DeepLinkPages.ProblemAsync(context, StatusCodes.Status422UnprocessableEntity, test.Name, problem.Message, cause);
        }
        catch (Exception mismatch) when (IsVersionMismatch(mismatch))
        {
            var reason = $"The tests are stale: they were built against another version of the app or of SafeTest ({mismatch.Message}) "
                + "Stop the app, build the tests, and start it again.";
            var command = $"dotnet build \"{index.Project}\"";
            await DeepLinkPages.ProblemAsync(context, StatusCodes.Status409Conflict, test.Name, reason, command);
        }
    }

    private static bool IsVersionMismatch(Exception exception) => exception
        is TypeLoadException
        or MissingMemberException
        or IOException
        or BadImageFormatException
        or InvalidCastException
        or TargetInvocationException;

    /// <summary>A report names a row by its key, and the list of tests names it by its number.</summary>
    private static int? FindRow(IReadOnlyList<(string Key, string Label)> rows, string wanted)
    {
        var byKey = rows.ToList().FindIndex(row => row.Key == wanted);
        if (byKey >= 0)
        {
            return byKey;
        }

        var isNumber = int.TryParse(wanted, NumberStyles.None, CultureInfo.InvariantCulture, out var number);
        return isNumber && number >= 1 && number <= rows.Count ? number - 1 : null;
    }
}
