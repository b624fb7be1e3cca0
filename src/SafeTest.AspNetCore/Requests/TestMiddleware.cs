using Microsoft.AspNetCore.Http;
using SafeTest.Runtime;

namespace SafeTest.AspNetCore.Requests;

/// <summary>A step that one test puts in front of the app's own middleware, for its own requests alone.</summary>
internal sealed class TestMiddleware
{
    public Func<HttpContext, RequestDelegate, Task>? Step { get; set; }

    /// <summary>Gives a request the step of the scope that it names.</summary>
    public static void Attach(HttpContext context, TestScope scope)
    {
        var middleware = scope.Feature<TestMiddleware>();

        // A reused page keeps the step of its latest test, since it makes requests between two tests too.
        if (scope.Acting.Feature<TestMiddleware>().Step is { } step)
        {
            middleware.Step = step;
        }

        context.Features.Set(middleware);
    }

    public static Task RunAsync(HttpContext context, RequestDelegate next) =>
        context.Features.Get<TestMiddleware>()?.Step?.Invoke(context, next) ?? next(context);
}
