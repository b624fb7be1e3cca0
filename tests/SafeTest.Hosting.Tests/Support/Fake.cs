namespace SafeTest.Hosting.Tests.Support;

internal sealed class Fake(string name = "fake") : IMailer, IStock, IBank, IPrice, ITax, IRate, IRule, ILedger, IScanned, IAudit, IStore<int>, IDisposable
{
    public string Name => name;

    public int Disposals { get; private set; }

    public void Dispose() => Disposals++;
}
