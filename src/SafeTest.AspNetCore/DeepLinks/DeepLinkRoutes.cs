using System.Globalization;
using System.Reflection;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Hosting;
using SafeTest.AspNetCore.Metadata;
using SafeTest.AspNetCore.Requests;
using SafeTest.AspNetCore.Security;

namespace SafeTest.AspNetCore.DeepLinks;

/// <summary>The routes under <c>/_safetest</c>. For a caller whom the gate does not admit they do not exist.</summary>
internal sealed class DeepLinkRoutes(IServiceProvider services, IHostEnvironment environment, DeepLinkSessions sessions, KeyForm keyForm, AppTypes appTypes)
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
        else if ((path is null && session is null) || !(DeepLinkGate.Admits(context, environment) || keyForm.Admits(context)))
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

    /// <summary>The routes that act on a visitor's cookie and cannot ask for a confirmation.</summary>
    private static bool IsForOwnPages(HttpRequest request, DeepLinkPath? path) => TestChannel.IsAt(request) || path?.Route == ScriptRoute;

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
        var (index, test) = indexes.SelectMany(each => each.Tests.Select(test => (each, test))).FirstOrDefault(each => each.test.Name == name);
        if (test is null)
        {
            await DeepLinkPages.ProblemAsync(context, StatusCodes.Status404NotFound, name, indexes.Count == 0 ? DeepLinkPages.NoIndex : "No built test has this name. If it is new or renamed, build the test project.");
        }
        else if (index.WhyUnusable is { } reason)
        {
            await DeepLinkPages.ProblemAsync(context, StatusCodes.Status409Conflict, name, $"{reason} Build the test project, and reload this page.", BuildCommand(index));
        }
        else
        {
            await StartAsync(context, index, test);
        }
    }

    // The app is running from its own output, which on Windows cannot be written.
    private static string BuildCommand(TestIndex index) => $"dotnet build \"{index.Project}\" --no-dependencies";

    private async Task StartAsync(HttpContext context, TestIndex index, IndexedTest test)
    {
        var request = context.Request;
        try
        {
            var idle = sessions.IdleLimit;
            var loader = TestLoader.For(index.Assembly);
            var testClass = loader.Tests.GetType(test.Class, throwOnError: true)!;
            var rows = loader.Starter.Rows(testClass, test.Method);
            var row = FindRow(rows, request.Query["row"].ToString());
            if (rows.Count > 0 && row is null)
            {
                await DeepLinkPages.RowsAsync(context, test.Name, rows.Select(each => each.Label));
                return;
            }

            await sessions.LeaveAsync(context);
            var address = new Uri($"{request.Scheme}://{request.Host}{request.PathBase}/");
            SelfCalls.Follow(address);
            var session = await loader.Starter.StartAsync(testClass, test.Method, row, address, services);
            session.Scope.Feature<TestChannel>().Declared = appTypes.NewDeclaredForDeepLink();
            sessions.Begin(context, session with { PathBase = request.PathBase.ToString() }, idle);
            context.Response.Headers.CacheControl = "no-store";
            context.Response.Redirect(session.Url.AbsoluteUri);
        }
        catch (DeepLinkException problem)
        {
            await DeepLinkPages.ProblemAsync(context, StatusCodes.Status422UnprocessableEntity, test.Name, problem.Message, problem.InnerException?.ToString());
        }
        catch (Exception mismatch) when (mismatch is TypeLoadException or MissingMemberException or IOException or BadImageFormatException or InvalidCastException or TargetInvocationException)
        {
            var reason = $"The tests are stale: they were built against another version of the app or of SafeTest ({mismatch.Message}) Stop the app, build the tests, and start it again.";
            await DeepLinkPages.ProblemAsync(context, StatusCodes.Status409Conflict, test.Name, reason, $"dotnet build \"{index.Project}\"");
        }
    }

    /// <summary>A report names a row by its key, and the list by its number.</summary>
    private static int? FindRow(IReadOnlyList<(string Key, string Label)> rows, string wanted) =>
        rows.ToList().FindIndex(row => row.Key == wanted) is >= 0 and var found ? found
        : int.TryParse(wanted, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number >= 1 && number <= rows.Count ? number - 1
        : null;
}
