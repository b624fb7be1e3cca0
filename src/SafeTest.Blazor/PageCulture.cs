using System.Globalization;

namespace SafeTest.Blazor;

/// <summary>
/// The culture of the circuit on which this object is made. Blazor runs dispatched work in its caller's culture,
/// so what a test starts on a circuit has to bring the circuit's own.
/// </summary>
internal sealed class PageCulture
{
    // A circuit with no culture of its own follows the process's default, which the app may change. So the culture is read each time.
    private readonly ExecutionContext? circuit = ExecutionContext.Capture();

    /// <summary>Async, so that the caller keeps its own culture.</summary>
    public async Task RunAsync(Func<Task> dispatch)
    {
        Apply();
        await dispatch().ConfigureAwait(false);
    }

    /// <inheritdoc cref="RunAsync"/>
    public async Task<T> RunAsync<T>(Func<Task<T>> dispatch)
    {
        Apply();
        return await dispatch().ConfigureAwait(false);
    }

    private void Apply()
    {
        if (circuit is null)
        {
            return;
        }

        var (culture, uiCulture) = (CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture);
        ExecutionContext.Run(circuit, _ => (culture, uiCulture) = (CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture), null);
        if (culture != CultureInfo.CurrentCulture || uiCulture != CultureInfo.CurrentUICulture)
        {
            CultureInfo.CurrentCulture = culture;
            CultureInfo.CurrentUICulture = uiCulture;
        }
    }
}
