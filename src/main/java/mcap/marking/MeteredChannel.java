package mcap.marking;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import mcap.text.InputException;

/** Stops a reader after so many bytes. The zip library holds a zip's whole list of files in memory, and sets no limit to it. */
final class MeteredChannel implements SeekableByteChannel {
    private final SeekableByteChannel channel;
    private final String refusal;
    private long left;

    MeteredChannel(SeekableByteChannel channel, long mostBytes, String refusal) {
        this.channel = channel;
        this.refusal = refusal;
        left = mostBytes;
    }

    void liftLimit() {
        left = Long.MAX_VALUE;
    }

    @Override
    public int read(ByteBuffer into) throws IOException {
        int count = channel.read(into);
        left -= Math.max(0, count);
        if (left < 0) {
            throw new InputException(refusal);
        }
        return count;
    }

    @Override
    public long position() throws IOException {
        return channel.position();
    }

    @Override
    public SeekableByteChannel position(long position) throws IOException {
        channel.position(position);
        return this;
    }

    @Override
    public long size() throws IOException {
        return channel.size();
    }

    @Override
    public int write(ByteBuffer from) {
        throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long size) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return channel.isOpen();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
