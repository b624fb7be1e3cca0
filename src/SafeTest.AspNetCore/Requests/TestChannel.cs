using Microsoft.AspNetCore.Http;
using SafeTest.Runtime;

namespace SafeTest.AspNetCore.Requests;

/// <summary>Where a WebAssembly app reaches its test. The app's own middleware never sees these requests.</summary>
internal sealed class TestChannel
{
    public RequestDelegate? Serve { get; set; }

    // At the end of the path, since the page asks relative to its base address.
    public static bool Takes(HttpContext context) =>
        context.Request.Path.Value?.EndsWith("/_safetest/channel", StringComparison.Ordinal) == true && TestScope.Current?.Feature<TestChannel>().Serve is not null;

    public static Task ServeAsync(HttpContext context) => TestScope.Current!.Feature<TestChannel>().Serve?.Invoke(context) ?? Task.CompletedTask;
}
