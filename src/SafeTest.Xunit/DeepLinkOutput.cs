using System.Collections.Concurrent;
using System.Globalization;
using Xunit;
using Xunit.Sdk;

namespace SafeTest;

/// <summary>The output of a test or fixture that runs for a deep link. It goes to the app's console.</summary>
internal sealed class DeepLinkOutput : ITestOutputHelper, IMessageSink
{
    private readonly ConcurrentQueue<string> written = new();

    public string Output => string.Concat(written);

    public void Write(string message)
    {
        written.Enqueue(message);
        Console.Write(message);
    }

    public void Write(string format, params object[] args) => Write(string.Format(CultureInfo.CurrentCulture, format, args));

    public void WriteLine(string message) => Write(message + Environment.NewLine);

    public void WriteLine(string format, params object[] args) => Write(format + Environment.NewLine, args);

    public bool OnMessage(IMessageSinkMessage message)
    {
        if (message is IDiagnosticMessage diagnostic)
        {
            WriteLine(diagnostic.Message);
        }

        return true;
    }
}
