using Microsoft.AspNetCore.Http;
using SafeTest.Core.Evidence;
using SafeTest.Runtime;

namespace SafeTest.JavaScript.Serving;

/// <summary>Answers what a front end with no .NET app asks for and does not have itself.</summary>
internal static class MissingApp
{
    public static Task AnswerAsync(HttpContext context)
    {
        if (context.Features.Get<ProxyRule>() is not { } rule)
        {
            context.Response.StatusCode = StatusCodes.Status404NotFound;
            return Task.CompletedTask;
        }

        var hint = $"The page asked for an address under {rule.Prefix}, which Vite's server.proxy passes on, and the tests have no app. "
            + "Reference the app's project, override the function that makes the call, or answer it with Page.RouteAsync.";
        TestScope.Current?.Feature<TestEvidence>().FailureHints.Enqueue(hint);
        context.Response.StatusCode = StatusCodes.Status502BadGateway;
        context.Response.ContentType = "text/plain; charset=utf-8";
        return context.Response.WriteAsync(hint, context.RequestAborted);
    }
}
