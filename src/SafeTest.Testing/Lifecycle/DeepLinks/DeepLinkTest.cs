using System.Reflection;
using Microsoft.Playwright;
using SafeTest.Apps;
using SafeTest.AspNetCore.DeepLinks;
using SafeTest.Browsers.Contexts;
using SafeTest.Core.Values;
using SafeTest.Links;
using SafeTest.Runtime;
using SafeTest.Sessions;

namespace SafeTest.Lifecycle.DeepLinks;

/// <summary>One test that runs for a visitor. Its first <c>RenderAsync</c> waits until the visit ends, and then throws to unwind it.</summary>
internal sealed class DeepLinkTest(TestFrameworkAttribute framework, Type testClass, MethodInfo test, object?[]? row, RunningApp app)
{
    private const BindingFlags Constructing = BindingFlags.Public | BindingFlags.Instance | BindingFlags.DoNotWrapExceptions;

    private static readonly TimeSpan StartLimit = TimeSpan.FromSeconds(30);
    private static readonly AsyncLocal<DeepLinkTest?> Running = new();

    private readonly TaskCompletionSource<(TestScope Scope, Uri Url)> rendered = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly TaskCompletionSource<ILocator> left = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>Null under a test runner.</summary>
    public static DeepLinkTest? Current => Running.Value;

    public RunningApp App => app;

    public TestDescription Description { get; } = new(testClass, test.Name, row, test.Name);

    /// <summary>What asking for Playwright throws during a visit.</summary>
    public static DeepLinkException NoBrowser() => new(
        "It uses Playwright (Page, Context or Browser) before its first RenderAsync, or mounts an MVC view, and a deep link has no Playwright. Move that use after RenderAsync, or do the same with an override.");

    public static async Task CallAsync(MethodBase method, object? instance, object?[] arguments)
    {
        // A row may leave out optional parameters, a runner's context is optional too, and NUnit adds a token of its own.
        object?[] actual = [.. method.GetParameters().Select((parameter, index) =>
            index < arguments.Length ? arguments[index] : parameter.ParameterType == typeof(CancellationToken) ? CancellationToken.None : Type.Missing)];
        var result = method.Invoke(instance, BindingFlags.DoNotWrapExceptions, null, actual, null);
        await (result is ValueTask value ? value.AsTask() : result as Task ?? Task.CompletedTask);
    }

    public async Task<DeepLinkSession> StartAsync(Func<Task> initializeShared)
    {
        var run = Task.Run(() => RunAsync(initializeShared));
        try
        {
            await await Task.WhenAny(rendered.Task, run).WaitAsync(StartLimit);
        }
        catch (Exception exception) when (exception is not (DeepLinkException or TypeLoadException or MissingMemberException))
        {
            left.TrySetCanceled();
            throw new DeepLinkException(run.IsFaulted ? "It failed before its first RenderAsync." : $"It had not reached its first RenderAsync after {StartLimit.TotalSeconds:0} seconds.", run.IsFaulted ? exception : null);
        }

        if (!rendered.Task.IsCompleted)
        {
            throw new DeepLinkException("It ran to its end without calling RenderAsync, so there is no page to show.");
        }

        var (scope, url) = await rendered.Task;
        return new DeepLinkSession($"{testClass.Name}.{test.Name}{(row is null ? "" : " " + ValueText.OfCall(row))}", scope, url, Scripts.Channel, async () =>
        {
            left.TrySetCanceled();
            await run.WaitAsync(StartLimit).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        });
    }

    /// <summary>Sends the visitor to the page, in place of a browser of the test's own.</summary>
    public Task<ILocator> ShowAsync(TestScope scope, Uri url)
    {
        rendered.TrySetResult((scope, url));
        return left.Task;
    }

    private async Task RunAsync(Func<Task> initializeShared)
    {
        Running.Value = this;
        await initializeShared();
        var arguments = await framework.ArgumentsAsync(test, row ?? []);
        var instance = (SafePageTestBase)Activator.CreateInstance(testClass, Constructing, null, arguments.Constructor, null)!;
        try
        {
            framework.CreateContext(test, instance);
            await instance.StartVisitAsync(Description);
            foreach (var initializer in framework.Initializers(testClass))
            {
                await CallAsync(initializer, instance, []);
            }

            await CallAsync(test, instance, arguments.Test);
        }
        finally
        {
            // A clean-up may well fail after half a test, and nobody is there to be told.
            foreach (var cleanup in framework.Cleanups(testClass))
            {
                await CallAsync(cleanup, instance, []).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }

            await instance.EndVisitAsync();

            // Where disposing is the runner's way to clean up, it has been done.
            if (!framework.Cleanups(testClass).Any(cleanup => cleanup.Name == nameof(IAsyncDisposable.DisposeAsync)))
            {
                await ((instance as IAsyncDisposable)?.DisposeAsync() ?? ValueTask.CompletedTask);
                (instance as IDisposable)?.Dispose();
            }
        }
    }
}
