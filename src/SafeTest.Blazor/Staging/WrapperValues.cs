using Microsoft.AspNetCore.Components;
using Microsoft.Extensions.DependencyInjection;
using SafeTest.Reflection;
using SafeTest.Runtime;

namespace SafeTest.Blazor.Staging;

/// <summary>
/// With per-page interactivity a test's wrapper is static, and Blazor passes no cascading value from static
/// markup to an interactive component. This hands the wrapper's values to that component's renderer as root-level ones.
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
            services.Insert(slot, ServiceDescriptor.Scoped(ComponentInternals.CascadingValueSupplier, _ => Fill(slot)));
        }
    }

    /// <summary>What a <see cref="CascadingValue{T}"/> supplies.</summary>
    public static Cascade Of(IComponent cascadingValue) =>
        (Cascade)Generics.Call(typeof(WrapperValues), nameof(Read), cascadingValue.GetType().GenericTypeArguments[0], cascadingValue);

    private static Cascade Read<T>(CascadingValue<T> component) => new(typeof(T), component.Name, component.Value);

    private static object Fill(int slot)
    {
        var values = StagePlan.Current?.WrapperValues ?? [];
        if (slot == 0 && values.Count > Slots)
        {
            var tooMany = new NotSupportedException(
                $"The wrapper has {values.Count} cascading values, and at most {Slots} can reach an interactive page. "
                + "Put some of them into one object.");
            TestScope.Current!.ReportCrash(new Crash("the wrapper", tooMany));
        }

        return slot >= values.Count ? Empty : Generics.Call(typeof(WrapperValues), nameof(Source), values[slot].Type, values[slot]);
    }

    private static CascadingValueSource<T> Source<T>(Cascade cascade) =>
        cascade.Name is null ? new((T)cascade.Value!, isFixed: true) : new(cascade.Name, (T)cascade.Value!, isFixed: true);

    private sealed class Unused;
}
