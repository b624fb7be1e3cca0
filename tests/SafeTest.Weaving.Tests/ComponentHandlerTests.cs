using Microsoft.CodeAnalysis;
using Mono.Cecil;

namespace SafeTest.Weaving.Tests;

[TestClass]
public class ComponentHandlerTests
{
    private const string Source = """
        using Microsoft.AspNetCore.Components;

        public static class Bus
        {
            public static event Action<int>? Changed;
            public static int Sum;

            public static int Raise()
            {
                new Table<string>().Listen(100);
                Changed!(1);
                return Sum;
            }
        }

        public abstract class Listener : ComponentBase
        {
            protected Listener() { Bus.Changed += OnVirtual; Bus.Changed += OnAbstract; }
            protected virtual void OnVirtual(int n) => Bus.Sum += n;
            protected abstract void OnAbstract(int n);
        }

        public class Table<T> : Listener
        {
            private delegate int Swap(ref T? value, out int count);
            private T? item;

            public void Listen<TStep>(TStep step)
            {
                Bus.Changed += OnAsync;
                _ = new Func<int, ValueTask<T?>>(OnAwaited)(1).AsTask();
                Bus.Changed += OnGeneric<T>;
                Bus.Changed += OnMarked;
                Bus.Changed += n => Bus.Sum += item is null ? Convert.ToInt32(step) : 0;
                new Swap(OnSwap)(ref item, out _);
            }

            protected override void OnVirtual(int n) { base.OnVirtual(n); Bus.Sum += n; }
            protected override void OnAbstract(int n) => Bus.Sum += n;
            private async void OnAsync(int n) { await Task.CompletedTask; Bus.Sum += n; }
            private async ValueTask<T?> OnAwaited(int n) { await Task.CompletedTask; Bus.Sum += n; return item; }
            private void OnGeneric<TOther>(int n) => Bus.Sum += n;
            [Overridable] private void OnMarked(int n) => Bus.Sum += n;
            private int OnSwap(ref T? value, out int count) => count = 1;
            private void NoHandler() { }
        }
        """;

    [TestMethod]
    [DataRow(OptimizationLevel.Debug)]
    [DataRow(OptimizationLevel.Release)]
    public async Task Guarded_handlers_are_valid_and_run_once(OptimizationLevel optimization)
    {
        using var built = new BuiltApp(Source, new() { Optimization = optimization }).Woven();
        using var app = new LoadedApp(built);
        Assert.Contains(method => method.Name.StartsWith("<SafeTest>", StringComparison.Ordinal), app.CompileAll());
        await using var test = new RunningTest();
        Assert.AreEqual(107, app.Call<int>("Bus", "Raise"));
    }

    [TestMethod]
    public void Every_method_that_a_delegate_can_enter_is_guarded()
    {
        using var built = new BuiltApp(Source).Woven();
        using var module = ModuleDefinition.ReadModule(new MemoryStream(built.Image));
        CollectionAssert.AreEquivalent(
            new[] { "OnVirtual", "OnVirtual", "OnAbstract", "OnAsync", "OnAwaited", "OnGeneric", "OnMarked", "OnSwap", "<Listen>b__0" },
            module.GuardedHandlers());
    }
}
