using System.Reflection;
using SafeTest.AspNetCore.DeepLinks;
using SafeTest.Browsers.Contexts;
using SafeTest.Core;
using SafeTest.Core.Values;
using SafeTest.Core.Waits;
using SafeTest.Links;
using SafeTest.Sessions;

namespace SafeTest.Lifecycle.DeepLinks;

/// <summary>Runs one test for a deep link, as its runner would, up to its first render.</summary>
internal sealed class DeepLinkTest(TestFrameworkAttribute framework, Type testClass, MethodInfo test, object?[]? row, SafeTestApp app)
{
    private const BindingFlags Constructing = BindingFlags.Public | BindingFlags.Instance | BindingFlags.DoNotWrapExceptions;

    private static readonly TimeSpan StartLimit = TimeSpan.FromSeconds(30);

    private readonly DeepLinkViewer viewer = new();
    private readonly TestDescription description = new(testClass, test.Name, row, test.Name);

    public static async Task CallAsync(MethodBase method, object? instance, object?[] arguments)
    {
        var parameters = method.GetParameters();
        object?[] actual = [.. arguments.Take(parameters.Length), .. parameters.Skip(arguments.Length).Select(LeftOut)];
        await Awaitable.AsTask(method.Invoke(instance, BindingFlags.DoNotWrapExceptions, null, actual, null));
    }

    public async Task<DeepLinkSession> StartAsync(Func<Task> initializeShared)
    {
        var run = Task.Run(() => RunAsync(initializeShared));
        try
        {
            var first = await Task.WhenAny(viewer.Rendered, run).WaitAsync(StartLimit);
            await first;
        }
        catch (Exception exception) when (exception is not (DeepLinkException or TypeLoadException or MissingMemberException))
        {
            viewer.Leave();
            throw run.IsFaulted
                ? new DeepLinkException("It failed before its first RenderAsync.", exception)
                : new DeepLinkException($"It had not reached its first RenderAsync after {StartLimit.TotalSeconds:0} seconds.");
        }

        if (!viewer.Rendered.IsCompleted)
        {
            throw new DeepLinkException("It ran to its end without calling RenderAsync, so there is no page to show.");
        }

        var target = await viewer.Rendered;
        var name = $"{testClass.Name}.{test.Name}{(row is null ? "" : " " + ValueText.OfCall(row))}";
        return new DeepLinkSession(name, target.Test.Scope, target.Url, Scripts.Channel, async () =>
        {
            viewer.Leave();
            await run.WaitAsync(StartLimit).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        });
    }

    // A row may leave out optional parameters, a runner's context is optional too, and NUnit adds a token of its own.
    private static object LeftOut(ParameterInfo parameter) =>
        parameter.ParameterType == typeof(CancellationToken) ? CancellationToken.None : Type.Missing;

    private static async Task DisposeAsync(object instance)
    {
        if (instance is IAsyncDisposable disposable)
        {
            await disposable.DisposeAsync();
        }

        (instance as IDisposable)?.Dispose();
    }

    private async Task RunAsync(Func<Task> initializeShared)
    {
        DeepLink.Current = new(app, viewer);
        TestDescription.OfDeepLink = description;

        // A person may be debugging the app.
        WaitLimit.Lift();

        await initializeShared();
        var arguments = await framework.ArgumentsAsync(test, row ?? []);
        var instance = (IDeepLinkable)Activator.CreateInstance(testClass, Constructing, null, arguments.Constructor, null)!;
        try
        {
            framework.CreateContext(test, instance);
            await instance.StartAsync(description);
            foreach (var initializer in framework.Initializers(testClass))
            {
                await CallAsync(initializer, instance, []);
            }

            await CallAsync(test, instance, arguments.Test);
        }
        finally
        {
            await CleanUpAsync(instance);
        }
    }

    private async Task CleanUpAsync(IDeepLinkable instance)
    {
        var cleanups = framework.Cleanups(testClass).ToList();

        // A clean-up may well fail after half a test, and nobody is there to be told.
        foreach (var cleanup in cleanups)
        {
            await CallAsync(cleanup, instance, []).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        await instance.EndAsync();

        // Where disposing is the runner's way to clean up, it has been done.
        if (!cleanups.Any(cleanup => cleanup.Name == nameof(IAsyncDisposable.DisposeAsync)))
        {
            await DisposeAsync(instance);
        }
    }
}
