using System.Reflection;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Endpoints;
using Microsoft.AspNetCore.Components.Server.Circuits;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using static SafeTest.Blazor.ComponentInternals;

namespace SafeTest.AspNetCore.Framework;

/// <summary>Every use of something that Blazor's server side does not make public. Check this file for each .NET version.</summary>
internal static class BlazorInternals
{
    private const BindingFlags Any = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    /// <summary>Unlike a log entry, this event does not depend on the app's logging set-up.</summary>
    public static void OnUnhandledException(Circuit circuit, UnhandledExceptionEventHandler handler) =>
        Call(HostOf(circuit), "add_UnhandledException", handler);

    /// <summary>Must run before the circuit has any component.</summary>
    public static void WrapDispatcher(Circuit circuit, Func<Dispatcher, Dispatcher> wrap)
    {
        var renderer = Call(HostOf(circuit), "get_Renderer");
        var field = Field(renderer, "<Dispatcher>k__BackingField");
        field.SetValue(renderer, wrap((Dispatcher)field.GetValue(renderer)!));
    }

    /// <summary>Ends a circuit now, where Blazor would keep it for minutes in case its browser came back.</summary>
    public static Func<Task> Terminator(Circuit circuit, IServiceProvider services)
    {
        var registryType = typeof(Circuit).Assembly.GetType("Microsoft.AspNetCore.Components.Server.Circuits.CircuitRegistry");
        var registry = services.GetRequiredService(registryType ?? throw Missing("CircuitRegistry"));
        var id = Call(HostOf(circuit), "get_CircuitId");
        return () => ((ValueTask)Call(registry, "TerminateAsync", id)).AsTask();
    }

    public static IComponentRenderMode[] ConfiguredRenderModes(Endpoint endpoint)
    {
        const string name = "ConfiguredRenderModesMetadata";
        var metadata = endpoint.Metadata.LastOrDefault(item => item.GetType().Name == name) ?? throw Missing(name);
        return (IComponentRenderMode[])Call(metadata, "get_ConfiguredRenderModes");
    }

    /// <summary>Makes a request's renderer pass over render modes, as it does for error pages.</summary>
    public static void IgnoreRenderModes(IServiceProvider request, bool ignore)
    {
        var renderer = request.GetRequiredService<IComponentPrerenderer>();
        Field(renderer, "_isHandlingErrors").SetValue(renderer, ignore);
    }

    private static object HostOf(Circuit circuit) => Field(circuit, "_circuitHost").GetValue(circuit)!;

    private static object Call(object target, string name, params object[] arguments) =>
        (target.GetType().GetMethod(name, Any) ?? throw Missing(name)).Invoke(target, arguments)!;
}
