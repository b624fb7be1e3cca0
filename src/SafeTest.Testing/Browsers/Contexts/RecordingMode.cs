namespace SafeTest.Browsers.Contexts;

/// <summary>Which tests keep their trace, or their video.</summary>
internal enum RecordingMode
{
    Never,
    OnFailure,
    Always,
}
