using System.IO.Pipes;

namespace SafeTest;

/// <summary>
/// On VSTest, NUnit's load context looks for a file whenever the runtime binds a native function. On Unix that overwrites the error code
/// of the process's first read that has to wait, which then fails with "Cannot assign requested address". Mostly that is the start of Playwright.
/// </summary>
internal static class FirstRead
{
    /// <summary>Makes a read that nothing depends on the first.</summary>
    public static void Spend()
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
