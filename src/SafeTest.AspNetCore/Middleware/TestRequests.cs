using System.Diagnostics;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using SafeTest.AspNetCore.DeepLinks;
using SafeTest.AspNetCore.Framework;
using SafeTest.AspNetCore.Linking;
using SafeTest.AspNetCore.Mounting;
using SafeTest.AspNetCore.Requests;
using SafeTest.Runtime;

namespace SafeTest.AspNetCore.Middleware;

/// <summary>Runs each request as part of the test that it names, and tells that test of an unhandled exception.</summary>
internal sealed class TestRequests(StageEndpoint stage, DeepLinkRoutes deepLinks, LinkEndpoint links, DiagnosticListener diagnostics)
    : IStartupFilter
{
    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) => app =>
    {
        // The app's error pages catch an exception before it gets back here. These events leave out
        // the exceptions that an IExceptionHandler has turned into an ordinary response.
        Diagnostics.Listen(diagnostics, (name, _) => IsErrorPage(name), OnDiagnosticEvent);
        app.MapWhen(links.Takes, link => link.UseWebSockets().Run(links.ServeAsync));
        app.Use(deepLinks.RunAsync);
        app.Use(RunAsync);
        app.MapWhen(TestChannel.Takes, channel => channel.UseWebSockets().Run(TestChannel.ServeAsync));
        app.Use(TestMiddleware.RunAsync);
        next(app);
    };

    private static bool IsErrorPage(string name) =>
        name is "Microsoft.AspNetCore.Diagnostics.UnhandledException" or "Microsoft.AspNetCore.Diagnostics.HandledException";

    private static void OnDiagnosticEvent(string name, object? payload)
    {
        if (IsErrorPage(name)
            && Diagnostics.Read<HttpContext>(payload, "httpContext") is { } context
            && Diagnostics.Read<Exception>(payload, "exception") is { } exception)
        {
            Report(context, exception);
        }
    }

    private static void Report(HttpContext context, Exception exception)
    {
        var browserLeft = context.RequestAborted.IsCancellationRequested && exception is OperationCanceledException or IOException;
        if (!browserLeft && exception is not BadHttpRequestException)
        {
            var request = context.Request;
            TestScope.Current?.ReportCrash(new Crash($"the request {request.Method} {request.PathBase}{request.Path}", exception));
        }
    }

    private async Task RunAsync(HttpContext context, RequestDelegate next)
    {
        if (FallbackTokens.RedirectWorker(context))
        {
            return;
        }

        var fallback = FallbackTokens.Take(context.Request);
        var token = TestToken.Take(context.Request.Headers) ?? fallback;
        if (token is null || TestScope.Find(token) is not { } test)
        {
            var refusal = token is null ? null : links.RefuseUnlinked(context, token);
            await (refusal ?? next(context));
            return;
        }

        test.Acting.Feature<SeenRequests>().Any = true;
        TestMiddleware.Attach(context, test);
        using var entered = TestScope.Enter(test.Pinned);
        try
        {
            stage.Route(context, test.Acting);
            await next(context);
        }
        catch (Exception exception)
        {
            Report(context, exception);
            throw;
        }
    }
}
