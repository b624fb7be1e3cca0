using System.Reflection;
using System.Runtime.ExceptionServices;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.Extensions.DependencyInjection;
using SafeTest.Artifacts;
using SafeTest.AspNetCore;
using SafeTest.Views;

namespace SafeTest.Hosting;

/// <summary>Runs the app's own <c>Program</c> on a thread of its own, until its server is listening.</summary>
internal sealed class AppStarter(AppUnderTestAttribute app)
{
    private static readonly TimeSpan Limit = TimeSpan.FromMinutes(2);

    // Tells the app's host from any other that the test process builds at the same time.
    private static readonly AsyncLocal<AppStarter?> Starting = new();

    private readonly TaskCompletionSource<RunningApp> listening = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile Exception? lastThrown;

    public async Task<RunningApp> StartAsync()
    {
        if (!Directory.Exists(app.ContentRoot))
        {
            throw new SafeTestException($"The folder of the app {app.AssemblyName} is no longer at '{app.ContentRoot}'. Build the tests where they will run.");
        }

        using var environment = new StartEnvironment(app);
        using var building = HostEvents.OnBuilding(builder =>
        {
            if (Starting.Value == this)
            {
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
            AppHooks.AddTo(services);
            ViewRequests.AddTo(services);
            ServerLogging.AddTo(services);
            LoopbackServer.AddTo(services, running => listening.TrySetResult(running));
        }
    }

    private void RunProgram()
    {
        Starting.Value = this;
        try
        {
            var main = Assembly.Load(new AssemblyName { Name = app.AssemblyName }).EntryPoint!;
            main.Invoke(null, BindingFlags.DoNotWrapExceptions, null, main.GetParameters().Length == 0 ? [] : [Array.Empty<string>()], null);

            // Many a Program catches what goes wrong at start-up, logs it and returns.
            var cause = lastThrown;
            listening.TrySetException(Failure("its Program returned before a server was listening." + (cause is null ? "" : $" The last exception in it was {Summary(cause)}"), cause));
        }
        catch (Exception exception)
        {
            listening.TrySetException(Failure(Summary(exception), exception));
        }
    }

    private void NoteException(object? sender, FirstChanceExceptionEventArgs thrown)
    {
        if (Starting.Value == this)
        {
            lastThrown = thrown.Exception;
        }
    }

    private static string Summary(Exception exception) => $"{exception.GetType().Name}: {exception.Message}";

    private SafeTestException Failure(string reason, Exception? cause) => new($"The app {app.AssemblyName} did not start: {reason}", cause);
}
