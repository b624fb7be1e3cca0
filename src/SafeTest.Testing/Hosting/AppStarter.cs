using System.Reflection;
using System.Runtime.ExceptionServices;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using SafeTest.Artifacts;
using SafeTest.AspNetCore;
using SafeTest.Setup;
using SafeTest.Views;

namespace SafeTest.Hosting;

/// <summary>Runs the app's own <c>Program</c> on a thread of its own, until its server is listening.</summary>
internal sealed class AppStarter(AppUnderTestAttribute app, SafeTestAppOptions options, LoopbackServer server)
{
    private static readonly TimeSpan Limit = TimeSpan.FromMinutes(2);

    // Tells the app's host from any other that the test process builds at the same time.
    private static readonly AsyncLocal<AppStarter?> Starting = new();

    private readonly TaskCompletionSource<SafeTestApp> listening = server.Listening;
    private volatile Exception? lastThrown;

    public async Task<SafeTestApp> StartAsync()
    {
        if (!Directory.Exists(app.ContentRoot))
        {
            throw new SafeTestException($"The folder of the app {app.AssemblyName} is no longer at '{app.ContentRoot}'. Build the tests where they will run.");
        }

        using var environment = new StartEnvironment(app, options);
        using var building = HostEvents.OnBuilding(builder =>
        {
            if (Starting.Value == this)
            {
                // Once more, so that they also win over the sources that Program has added.
                builder.ConfigureAppConfiguration((_, configuration) => configuration.AddInMemoryCollection(options.Configuration));
                builder.ConfigureServices((_, services) => Configure(services, environment));
            }
        });

        AppDomain.CurrentDomain.FirstChanceException += NoteException;
        try
        {
            new Thread(RunProgram) { IsBackground = true, Name = app.AssemblyName }.Start();
            return await listening.Task.WaitAsync(Limit).ConfigureAwait(false);
        }
        catch (TimeoutException)
        {
            throw Failure($"it was not listening after {Limit.TotalSeconds:0} seconds. Look for what its Program or a hosted service waits for.", lastThrown);
        }
        finally
        {
            AppDomain.CurrentDomain.FirstChanceException -= NoteException;
        }
    }

    private void Configure(IServiceCollection services, StartEnvironment environment)
    {
        if (services.Any(service => service.ServiceType == typeof(IServer)))
        {
            environment.Dispose();
            RunServiceHooks(services);
            AppHooks.AddTo(services);
            ViewRequests.AddTo(services);
            ServerLogging.AddTo(services);
            server.AddTo(services);
        }
    }

    private void RunServiceHooks(IServiceCollection services)
    {
        try
        {
            options.ServiceHooks.ForEach(configure => configure(services));
        }
        catch (Exception exception)
        {
            // Before Program can catch it and carry on.
            listening.TrySetException(HookFailure.Of("App.ConfigureServices", exception));
            throw;
        }
    }

    private void RunProgram()
    {
        Starting.Value = this;
        try
        {
            var main = Assembly.Load(new AssemblyName { Name = app.AssemblyName }).EntryPoint!;
            var takesArguments = main.GetParameters().Length > 0;
            if (!takesArguments && options.Arguments.Count > 0)
            {
                listening.TrySetException(Failure("App.Arguments is set, and its Main takes none. Use App.Configuration, or give Main a string[] parameter.", null));
                return;
            }

            main.Invoke(null, BindingFlags.DoNotWrapExceptions, null, takesArguments ? [options.Arguments.ToArray()] : [], null);

            // Many a Program catches what goes wrong at start-up, logs it and returns.
            var cause = lastThrown;
            listening.TrySetException(Failure("its Program returned before a server was listening." + (cause is null ? "" : $" The last exception in it was {HookFailure.Summary(cause)}"), cause));
        }
        catch (Exception exception)
        {
            listening.TrySetException(Failure(HookFailure.Summary(exception), exception));
        }
    }

    private void NoteException(object? sender, FirstChanceExceptionEventArgs thrown)
    {
        if (Starting.Value == this)
        {
            lastThrown = thrown.Exception;
        }
    }

    private SafeTestException Failure(string reason, Exception? cause) => new($"The app {app.AssemblyName} did not start: {reason}", cause);
}
