using System.IO.Pipes;

namespace SafeTest;

/// <summary>
/// Works around a fault of NUnit on VSTest and Unix. NUnit's load context looks for a file whenever the runtime binds a native function.
/// That overwrites the error code of the process's first read that has to wait, which then fails with "Cannot assign requested address".
/// The first such read is usually the start of Playwright.
/// </summary>
internal static class FirstRead
{
    /// <summary>Does a read that nothing depends on, so that the fault hits this read.</summary>
    public static void DoDummyRead()
    {
        if (OperatingSystem.IsWindows())
        {
            return;
        }

        using var pipe = new AnonymousPipeServerStream(PipeDirection.In);
        Task reading = pipe.ReadAsync(new byte[1]).AsTask();
        pipe.DisposeLocalCopyOfClientHandle();
        reading.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
    }
}
