using System.Reflection;
using Microsoft.AspNetCore.Components;
using Microsoft.Extensions.DependencyInjection;
using SafeTest.Blazor;
using SafeTest.Runtime;

namespace SafeTest.AspNetCore.Mounting;

/// <summary>
/// With per-page interactivity a test's wrapper is static, and Blazor passes no cascading value from static
/// markup to a circuit. This hands the wrapper's values to the circuit as root-level ones.
/// </summary>
internal static class WrapperValues
{
    // Services cannot be added to a running app, so each value takes one of these registrations.
    private const int Slots = 16;

    private static readonly CascadingValueSource<Unused> Empty = new(new Unused(), isFixed: true);

    public static void AddTo(IServiceCollection services)
    {
        foreach (var slot in Enumerable.Range(0, Slots))
        {
            // Before the app's own, since the first that fits is used.
            services.Insert(slot, ServiceDescriptor.Scoped(BlazorInternals.CascadingValueSupplier, _ => Fill(slot)));
        }
    }

    private static object Fill(int slot)
    {
        var values = StagePlan.Current?.WrapperValues ?? [];
        if (slot == 0 && values.Count > Slots)
        {
            var tooMany = new NotSupportedException($"The wrapper has {values.Count} cascading values, and at most {Slots} can reach an interactive page. Put some of them into one object.");
            TestScope.Current!.ReportCrash(new Crash("the wrapper", tooMany));
        }

        return slot >= values.Count ? Empty : typeof(WrapperValues).GetMethod(nameof(Source), BindingFlags.Static | BindingFlags.NonPublic)!
            .MakeGenericMethod(values[slot].GetType().GenericTypeArguments)
            .Invoke(null, [values[slot]])!;
    }

    private static CascadingValueSource<T?> Source<T>(CascadingValue<T> value) =>
        value.Name is null ? new(value.Value, isFixed: true) : new(value.Name, value.Value, isFixed: true);

    private sealed class Unused;
}
