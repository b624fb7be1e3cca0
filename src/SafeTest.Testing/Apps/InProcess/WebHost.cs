using System.Diagnostics;
using Microsoft.AspNetCore.Components.Endpoints;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace SafeTest.Apps.InProcess;

/// <summary>
/// One of the web hosts that the app's Program builds. It also replaces that host's lifetime,
/// since the default lifetime would swallow Ctrl+C and the test run would go on.
/// </summary>
internal sealed class WebHost(IServiceCollection services) : IHostLifetime
{
    /// <summary>Whether it has Razor components, pages or views.</summary>
    public bool ServesPages { get; } =
        services.Any(each => each.ServiceType == typeof(IRazorComponentEndpointInvoker) || each.ServiceType == typeof(IRazorViewEngine));

    /// <summary>Whether <c>Run</c> or <c>RunAsync</c> has started it, which is how a Program usually ends.</summary>
    public bool IsRun { get; private set; }

    // A host calls this before its first await, so its caller is still on the stack.
    public Task WaitForStartAsync(CancellationToken cancellationToken)
    {
        IsRun = new StackTrace().GetFrames().Any(IsInRunAsync);
        return Task.CompletedTask;
    }

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    private static bool IsInRunAsync(StackFrame frame) =>
        frame.GetMethod()?.DeclaringType is { } stateMachine
        && stateMachine.DeclaringType == typeof(HostingAbstractionsHostExtensions)
        && stateMachine.Name.Contains(nameof(HostingAbstractionsHostExtensions.RunAsync), StringComparison.Ordinal);
}
